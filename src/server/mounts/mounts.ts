import { splitTarget } from "../../contract/target.ts";
import type { App } from "../app.ts";
import { builtinPathOf } from "../builtin_routes.ts";
import type { SessionReport } from "../session.ts";
import { mergeReports } from "./merge_reports.ts";
import { answerSharedRoute } from "./shared_routes.ts";

/** What is listened for: one app, or several. */
export type Site = Pick<App, "fetch" | "willListenOn" | "report">;

/** Several apps on one port, each under its prefix. */
export class Mounts implements Site {
  readonly #apps: readonly [App, ...App[]];
  readonly #longestFirst: readonly App[];
  /** Gets what lies under no prefix, so that it is refused or forwarded, logged and counted like any request. */
  readonly #fallback: App;

  constructor(apps: readonly [App, ...App[]]) {
    this.#apps = apps;
    this.#longestFirst = apps.toSorted((a, b) => b.prefix.length - a.prefix.length);
    this.#fallback = apps.find(({ prefix }) => prefix === "") ?? apps[0];
  }

  readonly fetch = (request: Request): Response | Promise<Response> => {
    const { url } = request;
    if (builtinPathOf(url) !== undefined) return answerSharedRoute(request, this.#apps, this.#fallback);
    const { path } = splitTarget(url);
    const app = this.#longestFirst.find(({ prefix }) => isUnder(path, prefix)) ?? this.#fallback;
    return app.fetch(path.startsWith(`${app.prefix}/_x-steady/`) ? withoutPrefix(request, app.prefix) : request);
  };

  willListenOn(host: string): void {
    for (const app of this.#apps) app.willListenOn(host);
  }

  report(): SessionReport {
    return mergeReports(this.#apps);
  }
}

function isUnder(path: string, prefix: string): boolean {
  return path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === "/");
}

/** An app's own routes know no prefix. */
function withoutPrefix(request: Request, prefix: string): Request {
  const { url } = request;
  const start = url.indexOf("/", url.indexOf("//") + 2);
  return Object.defineProperty(request, "url", { value: url.slice(0, start) + url.slice(start + prefix.length) });
}
