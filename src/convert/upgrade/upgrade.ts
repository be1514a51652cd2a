import { appendTo, isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { type ObjectType, walk } from "@steadfast/openapi";
import { giveHomes } from "../bundle/homes.ts";
import type { DraftObject } from "../draft.ts";
import type { Tell } from "../note.ts";
import { snapshotOf } from "../snapshot.ts";
import { mapTag, variantsByName } from "../tags.ts";
import type { Upgrade } from "./context.ts";
import { upgradeDocument } from "./document.ts";
import { upgradeOperations } from "./operations.ts";
import { upgradeParameters } from "./parameters.ts";
import { upgradeSchema } from "./schemas.ts";

/** Turns the draft of a Swagger 2.0 or OpenAPI 3.0 spec into one of OpenAPI 3.1. */
export async function upgrade(root: DraftObject, tell: Tell): Promise<void> {
  const context = await contextOf(root, tell);
  const { spec, nodesOf, objectAt } = context;
  const schemas = nodesOf("Schema");
  const discriminated = schemas.filter((schema) => schema.child("discriminator").exists);
  for (const schema of discriminated) {
    const propertyName = schema.child("discriminator").string;
    if (propertyName !== undefined) objectAt(schema).ensure("discriminator").set("propertyName", propertyName);
  }
  const tags = discriminated.flatMap((schema) => {
    const discriminator = objectAt(schema).object("discriminator");
    if (discriminator === undefined) return [];
    return variantsByName(schema, spec).filter(([, variant]) => isJsonObject(variant.value)).map(([tag, variant]) => ({
      discriminator,
      tag,
      variant,
    }));
  });
  // What a discriminator selects by name may get another name, or move its `allOf` under an `anyOf` for null.
  const renamed = spec.version === "2.0" ? upgradeDocument(root, context) : new Set();
  for (const { discriminator, tag, variant } of tags) {
    const isHidden = spec.schemas.isNullable(variant) && variant.child("allOf").exists;
    if (isHidden || renamed.has(objectAt(variant))) mapTag(discriminator, tag, objectAt(variant));
  }

  for (const schema of schemas) upgradeSchema(objectAt(schema), schema, context);
  if (spec.version === "2.0") {
    upgradeParameters(context);
    upgradeOperations(root, context);
  }
  for (const variable of nodesOf("ServerVariable")) upgradeVariable(variable, context);
  root.set("openapi", "3.1.0");
  giveHomes(root, "3.1", tell);
}

/** What 3.0 only advises of a server variable's `enum`, 3.1 demands. */
function upgradeVariable(variable: JsonNode, { objectAt, tell }: Upgrade): void {
  const [values, fallback] = [objectAt(variable).get("enum"), variable.child("default").string];
  if (!Array.isArray(values) || fallback === undefined || values.includes(fallback)) return;
  if (values.length === 0) objectAt(variable).delete("enum");
  else values.push(fallback);
  const remedy = values.length === 0 ? "the empty one is left out" : `\`${fallback}\` is added`;
  tell("change", variable.child("enum"), `in 3.1 \`enum\` must list the default, so ${remedy}`);
}

async function contextOf(root: DraftObject, tell: Tell): Promise<Upgrade> {
  const snapshot = await snapshotOf(root);
  const { spec } = snapshot;
  const nodes = new Map<ObjectType, JsonNode[]>();
  const resolve = (from: JsonNode, reference: string): JsonNode | undefined =>
    spec.schemas.registry.find(from, reference);
  walk(spec.root, {
    version: spec.version,
    resolve,
    resolveMapping: resolve,
    resolveCollection: resolve,
    enter(entered, node, expected) {
      const type = expected === "Schema" ? expected : entered;
      appendTo(nodes, type, node);
    },
  });
  return {
    ...snapshot,
    nodesOf: (type) => nodes.get(type) ?? [],
    tell: (kind, at, message) => tell(kind, snapshot.originOf(at), message),
  };
}
