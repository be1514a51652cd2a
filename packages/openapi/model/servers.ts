import type { JsonNode } from "@steadfast/json-schema";
import { type ModelContext, textOf } from "./context.ts";

const VARIABLE = /\{([^{}]*)\}/g;
/** Each URL's path multiplies the routes. */
const MOST_URLS_PER_SERVER = 16;

/** The URLs under a node's `servers`: each with its variables at their defaults, then at their other listed values. */
export function readServers(context: ModelContext, holder: JsonNode): string[] {
  return context.follow(holder.child("servers")).items().map(context.follow).flatMap((server) => {
    const url = server.child("url").string ?? server.string;
    return url === undefined ? [] : expand(url, server.child("variables"));
  });
}

/** The last variable changes fastest, so that the bound cuts off other hosts before other paths. */
function expand(url: string, variables: JsonNode): string[] {
  let urls = [url];
  for (const [written, name = ""] of new Map([...url.matchAll(VARIABLE)].map(([written, name]) => [written, name]))) {
    const variable = variables.child(name);
    const values = new Set(
      [variable.child("default"), ...variable.child("enum").items()].flatMap((node) => textOf(node) ?? []),
    );
    if (values.size === 0) continue;
    urls = urls.flatMap((partial) => [...values].map((value) => partial.replaceAll(written, () => value)))
      .slice(0, MOST_URLS_PER_SERVER);
  }
  return urls;
}

/** The servers of the whole spec. Swagger 2.0 without a `host` gives a relative URL. */
export function documentServers(context: ModelContext): string[] {
  const { root, version } = context;
  if (version !== "2.0") return readServers(context, root);
  const host = root.child("host").string;
  const basePath = root.child("basePath").string?.replace(/^\/?/, "/");
  if (host === undefined) return basePath === undefined ? [] : [basePath];
  const schemes = root.child("schemes").strings;
  return (schemes.length > 0 ? schemes : ["https"]).map((scheme) => `${scheme}://${host}${basePath ?? ""}`);
}
