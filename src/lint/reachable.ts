import { appendTo, type Json, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import { type ObjectType, type Spec, walk } from "@steadfast/openapi";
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
  const bases: (Json | undefined)[] = [];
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
      resolveCollection: (from, reference) => mark(spec.schemas.registry.find(from, reference)),
      resolveMapping: (mapping) => mark(mappedSchema(mapping, spec)),
      enter(entered, node) {
        if (entered === "Schema" && node.child("discriminator").exists) bases.push(node.value);
        if (entered === "SecurityRequirement") { for (const { key } of node.members()) schemeNames.add(key); }
      },
    });

  reach(spec.root.child("paths"), "Paths");
  for (const webhook of spec.root.child("webhooks").members()) reach(webhook, "PathItem");
  for (const requirement of spec.root.child("security").items()) reach(requirement, "SecurityRequirement");

  // Reaching an heir may add further bases to the list while it is being read.
  const heirs = bases.length === 0 ? undefined : directHeirs(spec);
  for (const base of bases) {
    for (const heir of heirs?.get(base) ?? []) {
      mark(heir);
      reach(heir, "Schema");
      bases.push(heir.value);
    }
    heirs?.delete(base);
  }
  for (const object of seen) objects.add(object);
  return { objects, schemeNames };
}

/** The named schemas that extend each schema through `allOf`, by the value of the one that they extend. */
function directHeirs(spec: Spec): Map<Json | undefined, JsonNode[]> {
  const heirs = new Map<Json | undefined, JsonNode[]>();
  for (const heir of namedSchemasOf(spec).members()) {
    for (const part of [heir, ...heir.child("allOf").items()]) {
      const base = spec.schemas.target(part)?.value;
      if (base === undefined) continue;
      appendTo(heirs, base, heir);
    }
  }
  return heirs;
}
