import { jsonEqual, type JsonNode, outlineOf } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";

/** The map that holds a document's named schemas. */
export function namedSchemasOf({ version, follow, root: entry }: Spec, root: JsonNode = entry): JsonNode {
  return follow(version === "2.0" ? root.child("definitions") : follow(root.child("components")).child("schemas"));
}

/** The places where a discriminator names a schema. */
export function mappingsOf(discriminator: JsonNode): JsonNode[] {
  return [...discriminator.child("mapping").members(), discriminator.child("defaultMapping")]
    .filter(({ string }) => string !== undefined);
}

/** The schema that a mapping names, by its name among the components or by a reference. */
export function mappedSchema(mapping: JsonNode, spec: Spec): JsonNode | undefined {
  const { string: text = "" } = mapping;
  let ownRoot = mapping;
  while (ownRoot.parent !== undefined) ownRoot = ownRoot.parent;
  const named = [spec.root, ownRoot].map((root) => namedSchemasOf(spec, root).child(text)).find(({ exists }) => exists);
  if (named !== undefined || text === "") return named;
  const resolution = spec.schemas.registry.resolve(mapping, text);
  return resolution.kind === "found" ? resolution.node : undefined;
}

/** The mappings that lead to a schema which is no variant of the union beside them, nor includes or copies one. */
export function unlistedTargets(discriminator: JsonNode, spec: Spec): JsonNode[] {
  const mappings = mappingsOf(discriminator);
  const union = discriminator.parent;
  if (mappings.length === 0 || union === undefined || spec.brokenReferences.length > 0) return [];
  const variants = [...union.child("oneOf").items(), ...union.child("anyOf").items()];
  if (variants.length === 0) return [];
  const listed = new Set(variants.map((variant) => spec.follow(variant).value));
  return mappings.filter((mapping) => {
    const target = mappedSchema(mapping, spec);
    if (target === undefined || listed.has(target.value)) return false;
    const { value = null } = spec.follow(target);
    return !outlineOf(spec.schemas, target).nodes.some((node) => listed.has(node.value)) &&
      !outlineOf(spec.schemas, union).nodes.some((node) => node.value === value) &&
      !variants.some((inline) => jsonEqual(inline.value ?? null, value));
  });
}

/** The mappings of a discriminator that lead nowhere. */
export function missingTargets(discriminator: JsonNode, spec: Spec): JsonNode[] {
  return mappingsOf(discriminator).filter((mapping) => mappedSchema(mapping, spec) === undefined);
}
