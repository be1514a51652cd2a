import { type DraftObject, Link } from "../draft.ts";
import type { Tell } from "../note.ts";
import { Places } from "../places.ts";
import { nameOf } from "../components.ts";

/**
 * Deals with `$id` and `$anchor` in schemas that come from several files. Under an `$id`, a pointer into the output
 * would start from the wrong place, and the anchors of two files may clash, so both go. Only `$dynamicRef` cannot do
 * without the bounds between resources.
 */
export function settleIdentifiers(root: DraftObject, found: readonly DraftObject[], tell: Tell): void {
  const places = new Places(root);
  const schemas = [...new Set(found.map(({ current }) => current))].filter((schema) => places.has(schema));
  const isDynamic = schemas.some((schema) => schema.has("$dynamicRef") && !(schema.get("$dynamicRef") instanceof Link));
  if (isDynamic && schemas.some((schema) => schema.has("$dynamicAnchor"))) return keepResources(schemas, tell);
  for (const schema of schemas) {
    for (const keyword of isDynamic ? ["$id"] : ["$id", "$anchor"]) {
      if (typeof schema.get(keyword) !== "string") continue;
      schema.delete(keyword);
      tell("change", schema.origin?.child(keyword), `\`${keyword}\` is left out: references now use pointers`);
    }
  }
}

/** Each resource gets an absolute `$id`, as its file no longer gives it a base. */
function keepResources(schemas: readonly DraftObject[], tell: Tell): void {
  const taken = new Set<string>();
  for (const schema of schemas) {
    const { origin } = schema;
    const written = schema.get("$id");
    if (origin === undefined || (typeof written !== "string" && origin.parent !== undefined)) continue;
    const given = typeof written === "string" ? written.replace(/#$/, "") : "";
    const isFit = URL.canParse(given) && !taken.has(given);
    const id = isFit ? given : `urn:schema:${taken.size + 1}:${encodeURIComponent(nameOf(origin).toWellFormed())}`;
    if (!isFit) tell("change", origin.child("$id"), `the schema gets \`$id: ${id}\`, which \`$dynamicRef\` needs`);
    taken.add(id);
    schema.set("$id", id).isResource = true;
  }
}
