import { isJsonObject, type JsonNode, type JsonObject, type Registry } from "@steadfast/json-schema";

/** A node, then each that its `$ref`s lead to. Where one is broken or loops, the last is a node that does not exist. */
export function referenceChain(registry: Registry, start: JsonNode): JsonNode[] {
  const chain = [start];
  const passed = new Set<JsonObject>();
  for (const node of chain) {
    const { value } = node;
    if (!isJsonObject(value) || typeof value.$ref !== "string") break;
    const resolution = passed.has(value) ? undefined : registry.resolve(node, value.$ref);
    passed.add(value);
    // A string has no members, so this stands for nothing and is still located at the `$ref`.
    chain.push(resolution?.kind === "found" ? resolution.node : node.child("$ref").child(""));
  }
  return chain;
}

/** The end of a node's chain of references. */
export function follow(registry: Registry, node: JsonNode): JsonNode {
  if (!isJsonObject(node.value) || typeof node.value.$ref !== "string") return node;
  return referenceChain(registry, node).at(-1) ?? node;
}
