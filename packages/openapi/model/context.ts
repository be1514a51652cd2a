import type { JsonNode, JsonObject } from "@steadfast/json-schema";
import type { SpecVersion } from "./types.ts";

/** What reading a part of the model needs to know of the whole spec. */
export interface ModelContext {
  readonly version: SpecVersion;
  readonly root: JsonNode;
  /** The bytes of each Example Object's `externalValue`. */
  readonly externalExamples: ReadonlyMap<JsonObject, Uint8Array<ArrayBuffer>>;
  follow(node: JsonNode): JsonNode;
  /** Where a reference that is not under `$ref` leads. */
  resolve(from: JsonNode, reference: string): JsonNode | undefined;
}

/** The members of a map such as `paths`, less the `x-` extensions that may stand among them. */
export function withoutExtensions(map: JsonNode): JsonNode[] {
  return map.members().filter((member) => !member.key.startsWith("x-"));
}

/** A schema, unless the place is empty. */
export function schemaAt(node: JsonNode): JsonNode | undefined {
  return node.exists && node.value !== null ? node : undefined;
}

/** A string, or a number that was meant as one, such as `name: 1`. */
export function textOf(node: JsonNode): string | undefined {
  return node.string ?? (node.number === undefined ? undefined : String(node.value));
}

/** One of the maps under a document's `components`. Split specs put a `$ref` in place of either. */
export function componentsOf(context: ModelContext, document: JsonNode, kind: string): JsonNode {
  return context.follow(context.follow(document.child("components")).child(kind));
}
