import type { JsonNode, Outline, SchemaEngine, SchemaError } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import { type Details, specFault, type Verdict } from "../findings.ts";
import { evidenceOf } from "./evidence.ts";
import type { Inspected } from "./subject.ts";

/** The linter's code for the same fault, which `explain` describes. */
export const UNDEFINED_PROPERTY: Verdict = specFault(
  "E1016",
  "required-property-defined",
  "A client made from the spec has no such property to send.",
);

/** Whether a variant of a union lists its properties, but requires one that neither it nor its surroundings define. */
export function requiresUndefined(engine: SchemaEngine, error: SchemaError, outline: Outline | undefined): boolean {
  const { keyword, at: { key, parent: owner }, property = "" } = error;
  if (keyword !== "required" || key !== "required" || outline === undefined || owner === undefined) return false;
  const isOpen = owner.child("patternProperties").exists || Boolean(owner.child("additionalProperties").value);
  if (isOpen || !owner.child("properties").exists) return false;
  const unions = outline.nodes.flatMap((node) => [node.child("oneOf"), node.child("anyOf")]);
  const includesOwner = (parts: readonly JsonNode[]): boolean => parts.some(({ value }) => value === owner.value);
  if (!unions.some((union) => union.items().some((variant) => includesOwner(engine.conjuncts(variant))))) return false;
  // What a sibling variant defines does not count; what stands beside the owner or beside a union does.
  return !outline.nodes.map((node) => engine.conjuncts(node)).some((parts) =>
    parts.some((part) => part.child("properties").child(property).exists) &&
    (includesOwner(parts) || parts.some((part) => part.child("oneOf").exists || part.child("anyOf").exists))
  );
}

export function undefinedPropertyDetails(error: SchemaError, inspected: Inspected): Details {
  const evidence = evidenceOf(error, inspected);
  return {
    ...evidence,
    message: `${evidence.message}, which the spec does not define`,
    help: `define \`${clip(error.property ?? "")}\` under \`properties\`, or take it out of \`required\``,
  };
}
