import { formatPointer, memberOf, type Token } from "@steadfast/json-pointer";
import { isJsonObject, type Json } from "./value.ts";

/** A parsed file, or any value that references can name. */
export interface JsonDocument {
  /** Absolute, without a fragment. */
  readonly uri: string;
  /** The whole document. */
  readonly value: Json;
}

/**
 * A value together with where it stands. Nodes are made on demand and are cheap, so two nodes of one place are not
 * the same object: compare `id`, or `value` where that is an object. A node may name a place that holds nothing.
 */
export class JsonNode {
  /** What stands here, if anything. */
  readonly value: Json | undefined;
  /** The document that holds it. */
  readonly document: JsonDocument;
  /** The enclosing object or array; absent at the root. */
  readonly parent: JsonNode | undefined;
  /** The member name or index within the parent; empty at the root. */
  readonly key: string;

  private constructor(value: Json | undefined, document: JsonDocument, parent: JsonNode | undefined, key: string) {
    this.value = value;
    this.document = document;
    this.parent = parent;
    this.key = key;
  }

  /** The root of a document. */
  static root(document: JsonDocument): JsonNode {
    return new JsonNode(document.value, document, undefined, "");
  }

  /** Whether anything stands here. */
  get exists(): boolean {
    return this.value !== undefined;
  }

  /** The steps from the document's root to here. */
  get tokens(): string[] {
    const tokens = [this.key];
    for (let node = this.parent; node !== undefined; node = node.parent) tokens.push(node.key);
    return tokens.reverse().slice(1);
  }

  /** The JSON Pointer from the document's root to here. */
  get pointer(): string {
    return formatPointer(this.tokens);
  }

  /** Text that is equal for two nodes exactly when they name the same place. */
  get id(): string {
    return `${this.document.uri}#${this.pointer}`;
  }

  /** The value, if it is a string. */
  get string(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  /** The value, if it is a number; a `bigint` is rounded. */
  get number(): number | undefined {
    return typeof this.value === "number" || typeof this.value === "bigint" ? Number(this.value) : undefined;
  }

  /** The value, if it is a boolean. */
  get boolean(): boolean | undefined {
    return typeof this.value === "boolean" ? this.value : undefined;
  }

  /** The strings in the value, if it is an array; otherwise none. */
  get strings(): string[] {
    return Array.isArray(this.value) ? this.value.filter((item) => typeof item === "string") : [];
  }

  /** One step down. The result's `value` is `undefined` where there is nothing. */
  child(token: Token): JsonNode {
    return new JsonNode(memberOf(this.value, token), this.document, this, String(token));
  }

  /** Several steps down. */
  descendant(tokens: readonly Token[]): JsonNode {
    return tokens.reduce<JsonNode>((node, token) => node.child(token), this);
  }

  /** The members, if the value is an object; otherwise none. */
  members(): JsonNode[] {
    const { value, document } = this;
    if (!isJsonObject(value)) return [];
    return Object.keys(value).map((name) => new JsonNode(value[name], document, this, name));
  }

  /** The items, if the value is an array; otherwise none. */
  items(): JsonNode[] {
    const { value, document } = this;
    return Array.isArray(value) ? value.map((item, index) => new JsonNode(item, document, this, String(index))) : [];
  }

  /** This place with another value in it, for something that a document implies but does not spell out. */
  withValue(value: Json): JsonNode {
    return new JsonNode(value, this.document, this.parent, this.key);
  }
}
