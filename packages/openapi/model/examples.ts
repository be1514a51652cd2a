import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import type { ModelContext } from "./context.ts";
import type { Example } from "./types.ts";

/** The example that a node is, if it exists. */
export function loneExample(node: JsonNode): Example[] {
  return node.exists ? [{ name: undefined, node, value: node.value, serialized: undefined }] : [];
}

/** `example`, then those of `examples` that have something to send. */
export function readExamples(context: ModelContext, holder: JsonNode): Example[] {
  const map = context.follow(holder.child("examples"));
  const named = [...map.members(), ...map.items()].flatMap((entry) => readExample(context, entry));
  return [...loneExample(holder.child("example")), ...named];
}

function readExample(context: ModelContext, entry: JsonNode): Example[] {
  const example = context.follow(entry);
  if (!isJsonObject(example.value)) return [];
  const data = example.child(example.child("dataValue").exists ? "dataValue" : "value");
  const text = example.child("serializedValue");
  // `value` and `externalValue` exclude each other, and what is written in place wins.
  const bytes = example.child("value").exists ? undefined : context.externalExamples.get(example.value);
  const serialized = text.string ?? bytes;
  if (!data.exists && serialized === undefined) return [];
  const node = data.exists ? data : text.string === undefined ? example.child("externalValue") : text;
  return [{ name: entry.key, node, value: data.value, serialized }];
}
