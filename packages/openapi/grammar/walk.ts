import { isJsonObject, isRepeat, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import type { SpecVersion } from "../model/types.ts";
import { fieldAt, fieldOf, grammarOf } from "./grammar.ts";
import type { Field, ObjectType } from "./types.ts";

/** How to walk, and whom to tell. */
export interface WalkOptions {
  /** The version whose grammar applies. */
  readonly version: SpecVersion;
  /** What the root is. By default, a `Document`. */
  readonly type?: ObjectType;
  /** Set when the root is a map or a list of such objects. */
  readonly many?: Field["many"];
  /** Gives the node at which the walk goes on from a `$ref`. Without it, references are not followed. */
  readonly resolve?: (from: JsonNode, reference: string, expected: ObjectType) => JsonNode | undefined;
  /** The same for each value of a discriminator's `mapping`, and for its `defaultMapping`. */
  readonly resolveMapping?: (from: JsonNode, nameOrReference: string) => JsonNode | undefined;
  /** The same for a `$ref` in place of a whole map or list, which is illegal but common in split specs. */
  readonly resolveCollection?: (from: JsonNode, reference: string, expected: Field) => JsonNode | undefined;
  /** Called for each object; `expected` is what a `Reference` stands for. `"skip"` leaves out what is below. */
  readonly enter?: (type: ObjectType, node: JsonNode, expected: ObjectType) => void | "skip";
  /** The objects met so far. Walks that share the set do not enter an object twice between them. */
  readonly seen?: Set<JsonObject>;
}

/**
 * Visits each OpenAPI object once, by its type and in document order; what only references lead to comes afterwards.
 * Examples, defaults, extensions and other data are never entered, nor is a value that is no object.
 *
 * An object with a `$ref` is entered as a `Reference`. Where its other members count, in a path item and from 3.1 on in
 * a schema, it is then entered as that type too.
 */
export function walk(root: JsonNode, options: WalkOptions): void {
  const { version, enter, resolve, resolveMapping, seen = new Set() } = options;
  const pending = new Worklist();
  const referenced = new Worklist();
  const { type = "Document", many } = options;
  if (many === undefined) referenced.push(type, root);
  else if (pushTarget(referenced, type, { type, many }, root, version)) {
    pushReferenced(referenced, type, { type, many }, root, options);
  }

  const visit = (type: ObjectType, node: JsonNode): void => {
    const object = node.value;
    if (!isJsonObject(object) || isRepeat(seen, object)) return;
    const reference = object.$ref;
    if (typeof reference === "string" && type !== "Document") {
      if (enter?.("Reference", node, type) !== "skip") referenced.push(type, resolve?.(node, reference, type));
      if (type !== "PathItem" && (type !== "Schema" || version < "3.1")) return;
    }
    if (enter?.(type, node, type) === "skip") return;
    if (type === "Discriminator" && resolveMapping !== undefined) {
      for (const target of [...node.child("mapping").members(), node.child("defaultMapping")]) {
        if (target.string !== undefined) referenced.push("Schema", resolveMapping(target, target.string));
      }
    }
    const start = pending.length;
    pushChildren(pending, type, node, object, options);
    pending.reverseFrom(start);
  };

  while (referenced.length > 0) {
    referenced.moveTo(pending, seen);
    while (pending.length > 0) pending.pop(visit);
  }
}

function pushChildren(
  list: Worklist,
  type: ObjectType,
  node: JsonNode,
  object: JsonObject,
  options: WalkOptions,
): void {
  const grammar = grammarOf(type, options.version);
  for (const name in object) {
    const value = object[name];
    if (typeof value !== "object" || value === null) continue;
    const field = fieldOf(grammar, name);
    if (field?.type === undefined) continue;
    const child = node.child(name);
    if (field.many !== undefined) {
      pushMany(list, field.type, field, child);
      // In a schema's `properties`, `$ref` is a name like any other.
      if (type !== "Schema") pushReferenced(list, field.type, field, child, options);
    } else if (type === "Schema" && name === "items" && Array.isArray(value)) {
      for (const item of child.items()) list.push(field.type, item);
    } else {
      list.push(field.type, child);
    }
  }
}

function pushMany(list: Worklist, type: ObjectType, { many }: Field, collection: JsonNode): void {
  for (const element of many === "map" ? collection.members() : collection.items()) list.push(type, element);
}

/** Goes on from a `$ref` that stands for a whole map or list. */
function pushReferenced(list: Worklist, type: ObjectType, field: Field, start: JsonNode, options: WalkOptions): void {
  let passed: Set<JsonObject> | undefined;
  for (let node = start; isJsonObject(node.value) && typeof node.value.$ref === "string";) {
    if (passed?.has(node.value)) return;
    (passed ??= new Set()).add(node.value);
    const target = options.resolveCollection?.(node, node.value.$ref, field);
    if (target === undefined || !pushTarget(list, type, field, target, options.version)) return;
    node = target;
  }
}

/** Gives whether the target is a collection. By mistake it is often one object, which is not to be taken apart. */
function pushTarget(list: Worklist, type: ObjectType, field: Field, target: JsonNode, version: SpecVersion): boolean {
  const place = target.parent === undefined ? undefined : fieldAt(target, version);
  const isOne = (place?.type !== undefined && place.many === undefined) || target.child("in").string !== undefined;
  if (!isOne) pushMany(list, type, field, target);
  else if ((place?.type ?? type) === type) list.push(type, target);
  return !isOne;
}

/** A stack of nodes with their types, in two arrays so that an entry costs no object of its own. */
class Worklist {
  readonly #types: ObjectType[] = [];
  readonly #nodes: JsonNode[] = [];

  get length(): number {
    return this.#nodes.length;
  }

  push(type: ObjectType, node: JsonNode | undefined): void {
    if (node === undefined) return;
    this.#types.push(type);
    this.#nodes.push(node);
  }

  pop(use: (type: ObjectType, node: JsonNode) => void): void {
    const type = this.#types.pop();
    const node = this.#nodes.pop();
    if (type !== undefined && node !== undefined) use(type, node);
  }

  /** Turns the newest entries round, so that they are popped in the order in which they were pushed. */
  reverseFrom(start: number): void {
    reverseFrom(this.#types, start);
    reverseFrom(this.#nodes, start);
  }

  /** Empties this list into another, where its oldest entry ends up on top. */
  moveTo(other: Worklist, seen: ReadonlySet<JsonObject>): void {
    const move = (type: ObjectType, node: JsonNode): void => {
      if (isJsonObject(node.value) && !seen.has(node.value)) other.push(type, node);
    };
    while (this.length > 0) this.pop(move);
  }
}

function reverseFrom<T>(items: T[], start: number): void {
  for (let low = start, high = items.length - 1; low < high; low++, high--) {
    const first = items[low];
    const last = items[high];
    if (first === undefined || last === undefined) return;
    items[low] = last;
    items[high] = first;
  }
}
