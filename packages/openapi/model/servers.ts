import type { JsonNode } from "@steadfast/json-schema";
import { type ModelContext, textOf } from "./context.ts";

/** The URLs under a node's `servers`, with variables at their defaults. */
export function readServers(context: ModelContext, holder: JsonNode): string[] {
  return context.follow(holder.child("servers")).items().map(context.follow).flatMap((server) => {
    const url = server.child("url").string ?? server.string;
    return url?.replace(/\{([^{}]*)\}/g, (written, name: string) => {
      const variable = server.child("variables").child(name);
      return textOf(variable.child("default")) ?? textOf(variable.child("enum").child(0)) ?? written;
    }) ?? [];
  });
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
