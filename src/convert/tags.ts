// A discriminator may send the name of a schema over the wire, so a schema that gets another name needs a `mapping`.
import type { JsonNode } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import { nameOf } from "./components.ts";
import { type DraftObject, Link } from "./draft.ts";

/** The variants that a schema's discriminator selects by their names alone. */
export function variantsByName(schema: JsonNode, spec: Spec): [tag: string, variant: JsonNode][] {
  const mapping = schema.descendant(["discriminator", "mapping"]);
  return [...spec.schemas.discriminatorOf(schema)?.variants ?? []].filter(([tag, variant]) =>
    tag === nameOf(variant) && !mapping.child(tag).exists
  );
}

/** Writes down which variant a tag selects. */
export function mapTag(discriminator: DraftObject, tag: string, variant: DraftObject): void {
  discriminator.ensure("mapping").set(tag, new Link(variant, { type: "Schema" }));
}
