import { isJsonObject, type Json, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import { type ObjectType, walk } from "@steadfast/openapi";
import type { RuleContext } from "./rule.ts";
import { mappedSchema, namedSchemasOf } from "./schemas/mapping.ts";

/** What the operations and webhooks of a spec make use of. */
export interface Reachable {
  /** Every object that they lead to, and every object around the target of a reference. */
  readonly objects: ReadonlySet<Json | undefined>;
  /** The names in security requirements. */
  readonly schemeNames: ReadonlySet<string>;
}

/** Follows references and discriminators, which also lead from a base to each schema that extends it. */
export function findReachable({ spec, version, target }: RuleContext): Reachable {
  const objects = new Set<Json | undefined>();
  const schemeNames = new Set<string>();
  const seen = new Set<JsonObject>();
  const mark = (node: JsonNode | undefined): JsonNode | undefined => {
    for (let around = node; around !== undefined && !objects.has(around.value); around = around.parent) {
      // A boolean schema has no identity, so its place stands for it.
      objects.add(typeof around.value === "object" ? around.value : around.id);
    }
    return node;
  };
  const reach = (start: JsonNode, type: ObjectType): void =>
    walk(start, {
      version,
      type,
      seen,
      resolve: (from, reference, expected) => mark(target(from, reference, expected)?.node),
      resolveMapping: (mapping) => mark(mappedSchema(mapping, spec)),
      enter(entered, node) {
        if (entered === "SecurityRequirement") { for (const { key } of node.members()) schemeNames.add(key); }
      },
    });

  reach(spec.root.child("paths"), "Paths");
  for (const webhook of spec.root.child("webhooks").members()) reach(webhook, "PathItem");
  for (const requirement of spec.root.child("security").items()) reach(requirement, "SecurityRequirement");

  let heirs = namedSchemasOf(spec.root, version).members()
    .filter((schema) => schema.child("allOf").exists || schema.child("$ref").exists)
    .map((schema) => ({
      schema,
      bases: spec.schemas.conjuncts(schema).filter((base) => base.child("discriminator").exists),
    }))
    .filter(({ bases }) => bases.length > 0);
  for (let count = -1; count !== heirs.length;) {
    count = heirs.length;
    heirs = heirs.filter(({ schema, bases }) => {
      if (!bases.some(({ value }) => isJsonObject(value) && seen.has(value))) return true;
      mark(schema);
      reach(schema, "Schema");
      return false;
    });
  }
  for (const object of seen) objects.add(object);
  return { objects, schemeNames };
}
