import type { Spec } from "@steadfast/openapi";
import type { DraftObject } from "../draft.ts";
import type { Tell } from "../note.ts";
import { Places } from "../places.ts";
import { embedExample } from "./examples.ts";
import { giveHomes } from "./homes.ts";
import { settleIdentifiers } from "./identifiers.ts";
import { Sources } from "./sources.ts";

/** A spec as one draft that needs no other file. */
export function bundle(spec: Spec, tell: Tell): DraftObject {
  const sources = new Sources(spec);
  const { root, mentions } = sources;
  for (const [node, example] of sources.examples) embedExample(example, node, spec, tell);
  giveHomes(root, spec.version, tell, mentions);
  if (spec.version >= "3.1" && spec.files.length > 1) settleIdentifiers(root, sources.schemas, tell);

  const places = new Places(root);
  for (const { target, onNamed } of mentions) onNamed(places.keyOf(target.target));
  for (const { holder, at, link } of sources.looseEnds) {
    if (!places.has(holder.current) || (link !== undefined && places.has(link.target))) continue;
    tell("loss", at, `\`${at.string}\` is left as written: what it names is not part of the output`);
  }
  // Unquoted, the version `1.10` is a number, and would come out as 1.1.
  const info = root.object("info");
  if (typeof info?.get("version") === "number") info.set("version", spec.apiVersion);
  if (typeof root.get("swagger") === "number") root.set("swagger", spec.version);
  if (typeof root.get("openapi") === "number") root.set("openapi", `${spec.version}.0`);
  return root;
}
