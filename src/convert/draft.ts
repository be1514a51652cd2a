// A spec while it is being changed. Its keys keep their order, and its references hold their targets, not the way there.
import { isJsonObject, type Json, JsonNode, parseIfJson } from "@steadfast/json-schema";
import { type Field, SourceFile } from "@steadfast/openapi";

export type Draft = null | boolean | number | bigint | string | Link | Collection;
export type Collection = DraftObject | Draft[];

/** A reference. Wherever its target moves, it is written as the way to there. */
export class Link {
  readonly #target: Collection;
  /** The steps on from the target, to something without an identity, such as the schema `true`. */
  readonly rest: readonly string[];
  /** What it stands for. Without this, it does not bring its target into the output. */
  readonly expected: Field | undefined;
  /** How the input has it. */
  readonly written: JsonNode | undefined;

  constructor(target: Collection, expected?: Field, written?: JsonNode, rest: readonly string[] = []) {
    this.#target = target;
    this.expected = expected;
    this.written = written;
    this.rest = rest;
  }

  get target(): Collection {
    return this.#target instanceof DraftObject ? this.#target.current : this.#target;
  }
}

export class DraftObject extends Map<string, Draft> {
  /** Where the input has it. */
  origin: JsonNode | undefined;
  /** Set for a schema whose absolute `$id` is the base of the links in it. */
  isResource = false;
  #successor: DraftObject | undefined;

  /** An object with those of the members that have a value. */
  static of(members: Readonly<Record<string, Draft | undefined>>): DraftObject {
    const object = new DraftObject();
    for (const [key, value] of Object.entries(members)) if (value !== undefined) object.set(key, value);
    return object;
  }

  /** Itself, or the object that has absorbed it. */
  get current(): DraftObject {
    let object = this.#successor;
    if (object === undefined) return this;
    while (object.#successor !== undefined) object = object.#successor;
    return object;
  }

  /** A member, if it is an object. */
  object(key: string): DraftObject | undefined {
    const member = this.get(key);
    return member instanceof DraftObject ? member : undefined;
  }

  /** The object under a key, which is made if there is none. */
  ensure(key: string): DraftObject {
    const member = this.object(key) ?? new DraftObject();
    this.set(key, member);
    return member;
  }

  /** Removes those of the keys that it has, and gives them as an object. */
  extract(isWanted: (key: string) => boolean): DraftObject {
    const taken = new DraftObject([...this].filter(([key]) => isWanted(key)));
    for (const key of taken.keys()) this.delete(key);
    return Object.assign(taken, { origin: this.origin });
  }

  /** Puts members where a key stands, in place of it; at the end if there is no such key. */
  splice(key: string, members: Iterable<readonly [string, Draft]>): void {
    const entries = [...this];
    const index = entries.findIndex(([name]) => name === key);
    const after = index < 0 ? [] : entries.slice(index + 1);
    this.delete(key);
    for (const [name] of after) this.delete(name);
    for (const [name, value] of [...members, ...after]) this.set(name, value);
  }

  rename(key: string, to: string): void {
    if (this.has(key)) this.renameAll(new Map([[key, to]]));
  }

  /** Gives keys new names, each in its place. */
  renameAll(names: ReadonlyMap<string, string>): void {
    const entries = [...this];
    this.clear();
    for (const [key, value] of entries) this.set(names.get(key) ?? key, value);
  }

  /** Takes the members of another object in place of its `$ref`, and with them the links to that object. */
  absorb(other: DraftObject): void {
    this.splice("$ref", [...other].filter(([key]) => key === "$ref" || !this.has(key)));
    this.origin = other.origin;
    other.#successor = this;
  }
}

export function isCollection(draft: Draft | undefined): draft is Collection {
  return draft instanceof DraftObject || Array.isArray(draft);
}

/** One step down. */
export function memberAt(draft: Draft | undefined, token: string): Draft | undefined {
  if (draft instanceof DraftObject) return draft.get(token);
  return Array.isArray(draft) ? draft[Number(token)] : undefined;
}

/** A deep copy. Its links lead where the original's do. */
export function copyOf(draft: Draft): Draft {
  if (Array.isArray(draft)) return draft.map(copyOf);
  return draft instanceof DraftObject ? copyOfObject(draft) : draft;
}

export function copyOfObject(object: DraftObject): DraftObject {
  const copy = new DraftObject([...object].map(([key, member]) => [key, copyOf(member)]));
  return Object.assign(copy, { origin: object.origin });
}

/** A part of the input as a draft. What YAML aliases share is copied for each place. */
export function draftFrom(node: JsonNode): Draft {
  const { value = null } = node;
  if (Array.isArray(value)) return node.items().map(draftFrom);
  if (!isJsonObject(value)) return value;
  const object = new DraftObject(writtenKeys(node, value).map((key) => [key, draftFrom(node.child(key))]));
  return Object.assign(object, { origin: node });
}

/** The value of text that is one JSON document. */
export function draftOfJson(text: string): Draft | undefined {
  const value = parseIfJson(text);
  return value === undefined ? undefined : draftFrom(JsonNode.root({ uri: "", value }));
}

/** A JavaScript object puts keys such as `200` first, so then the text is asked. */
function writtenKeys(node: JsonNode, value: Record<string, Json>): string[] {
  const keys = Object.keys(value);
  const isReordered = keys.length > 1 && /^\d+$/.test(keys[0] ?? "");
  return isReordered && node.document instanceof SourceFile ? node.document.keysAt(node.tokens) : keys;
}

/** Calls `visit` for a collection and each below it, outer ones first. */
export function eachCollection(draft: Draft, visit: (collection: Collection) => void): void {
  if (!isCollection(draft)) return;
  visit(draft);
  for (const member of draft.values()) eachCollection(member, visit);
}
