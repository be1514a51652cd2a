import type { JsonNode } from "@steadfast/json-schema";
import type { ObjectType } from "@steadfast/openapi";
import type { Note } from "../note.ts";
import type { Snapshot } from "../snapshot.ts";

/** An upgrade reads the spec as it was, from the snapshot, and writes to the draft. */
export interface Upgrade extends Snapshot {
  /** The objects of a type, without references to them; but a schema with a `$ref` is a schema. */
  readonly nodesOf: (type: ObjectType) => readonly JsonNode[];
  readonly tell: (kind: Note["kind"], at: JsonNode, message: string) => void;
}
