import type { App } from "../app.ts";
import type { Observer } from "../observer.ts";
import { matcherOf } from "./globs.ts";
import { BackendProxy } from "./proxy.ts";

/** Puts one backend behind some apps, and warns of a glob that seems to choose nothing. */
export function attachProxy(
  apps: readonly App[],
  backend: URL,
  globs: readonly string[],
  observer: Observer,
): BackendProxy {
  const proxy = new BackendProxy(backend, globs);
  for (const { chain } of apps) chain.forwarder = proxy;
  for (const glob of globs.filter((glob) => !apps.some((app) => mayChoose(glob, app)))) {
    observer.notice({ topic: "proxy", severity: "warning", message: `\`${glob}\` matches no path of the spec` });
  }
  return proxy;
}

/** A glob may also spell out a base path or a parameter's value, so one that reads as a request is given the benefit. */
function mayChoose(glob: string, { spec, prefix }: App): boolean {
  const fits = matcherOf([glob]);
  const segments = glob.split("/");
  return spec.operations.some(({ path }) => {
    const [, first = ""] = path.split("/");
    return fits(path) || fits(prefix + path) || first.includes("{") || segments.includes(first);
  });
}
