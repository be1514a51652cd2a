import type { JsonNode } from "@steadfast/json-schema";
import type { SpecVersion } from "../model/types.ts";
import { FIELDS, PATTERNED, REFERABLE_SINCE } from "./table.ts";
import type { Field, ObjectGrammar, ObjectType } from "./types.ts";

/** Oldest first. As text, they also compare in this order. */
export const VERSIONS: readonly SpecVersion[] = ["2.0", "3.0", "3.1", "3.2"];

const grammars: Record<SpecVersion, Partial<Record<ObjectType, ObjectGrammar>>> = {
  "2.0": {},
  "3.0": {},
  "3.1": {},
  "3.2": {},
};

/** An object type's fields in one version. */
export function grammarOf(type: ObjectType, version: SpecVersion): ObjectGrammar {
  return grammars[version][type] ??= buildGrammar(type, version);
}

function buildGrammar(type: ObjectType, version: SpecVersion): ObjectGrammar {
  const fields = new Map<string, Field>();
  for (const [name, forms] of Object.entries(FIELDS[type])) {
    const field = [forms].flat().find(({ since = version, until = version }) => since <= version && version <= until);
    if (field !== undefined) fields.set(name, field);
  }
  const referableSince = REFERABLE_SINCE[type];
  return {
    fields,
    required: [...fields.keys()].filter((name) => fields.get(name)?.required),
    patterned: PATTERNED[type],
    referable: referableSince !== undefined && referableSince <= version,
  };
}

/** What the member of that name holds. Extensions and unknown members have no field. */
export function fieldOf(grammar: ObjectGrammar, name: string): Field | undefined {
  if (grammar.patterned === undefined) return grammar.fields.get(name);
  return name.startsWith("x-") ? undefined : grammar.patterned;
}

/**
 * What a whole OpenAPI document holds at a node's place, judged by the way there alone. Nothing, where the way leads
 * through an extension, an unknown field or data.
 */
export function fieldAt(node: JsonNode, version: SpecVersion): Field | undefined {
  let field: Field | undefined = { type: "Document" };
  for (const token of node.tokens) {
    if (field?.type === undefined) return undefined;
    field = field.many === undefined ? fieldOf(grammarOf(field.type, version), token) : { type: field.type };
  }
  return field;
}
