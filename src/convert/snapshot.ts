import { type Json, type JsonNode, type JsonObject, setMember } from "@steadfast/json-schema";
import { loadSpec, type Spec } from "@steadfast/openapi";
import { DEFAULT_LIMITS } from "../limits.ts";
import { type Collection, type Draft, DraftObject, isCollection, Link, memberAt } from "./draft.ts";
import { Places } from "./places.ts";

/** A draft read as a spec, so that the model and the linter can look at it. Later changes to the draft do not show. */
export interface Snapshot {
  readonly spec: Spec;
  /** What stood at a node. */
  draftAt(node: JsonNode): Draft | undefined;
  /** The same, for a node that holds an object. */
  objectAt(node: JsonNode): DraftObject;
  /** A value as a draft. The parts of it that are taken from the snapshot are the draft's own, links included. */
  adopt(value: Json): Draft;
  /** The place in the input that a node comes from, or the nearest that is known. */
  originOf(node: JsonNode): JsonNode | undefined;
}

export async function snapshotOf(root: DraftObject): Promise<Snapshot> {
  const places = new Places(root);
  const drafts = new Map<Json | undefined, Collection>();
  const links = new Map<Json, Link>();
  const jsonOf = (draft: Draft, holder: Collection): Json => {
    if (draft instanceof Link) {
      const text = places.textOf(draft, holder);
      if (draft.expected !== undefined) links.set(text, draft);
      return text;
    }
    if (!isCollection(draft)) return draft;
    const json = Array.isArray(draft) ? draft.map((item) => jsonOf(item, draft)) : objectOf(draft);
    drafts.set(json, draft);
    return json;
  };
  const objectOf = (draft: DraftObject): JsonObject => {
    const object: JsonObject = {};
    for (const [key, member] of draft) setMember(object, key, jsonOf(member, draft));
    return object;
  };
  const spec = await loadSpec({ value: jsonOf(root, root), name: "converted" }, {
    // The input has passed the limits, and a part that is written in place adds its depth to that of the place.
    limits: { ...DEFAULT_LIMITS, nesting: Infinity },
    workingDirectory: "/",
    readFile: () => Promise.reject(new Error("the output has no other files")),
  });

  const draftAt = ({ value, parent, key }: JsonNode): Draft | undefined =>
    drafts.get(value) ?? memberAt(drafts.get(parent?.value), key);
  const adopt = (value: Json): Draft => {
    if (typeof value !== "object" || value === null) return value;
    return drafts.get(value) ?? (Array.isArray(value) ? value.map(adopt) : new DraftObject(
      Object.entries(value).map(([key, member]) => [key, (key === "$ref" && links.get(member)) || adopt(member)]),
    ));
  };
  const originOf = (node: JsonNode): JsonNode | undefined => {
    const draft = drafts.get(node.value);
    return (draft instanceof DraftObject && draft.origin) || (node.parent && originOf(node.parent)?.child(node.key));
  };
  const objectAt = (node: JsonNode): DraftObject => {
    const draft = drafts.get(node.value);
    if (draft instanceof DraftObject) return draft;
    throw new Error(`no object stands at ${node.pointer}`);
  };
  return { spec, draftAt, objectAt, adopt, originOf };
}
