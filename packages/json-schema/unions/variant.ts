import type { Kind } from "../compile/check.ts";
import type { CompiledSchema } from "../compile/compiled_schema.ts";
import type { Site } from "../compile/keyword.ts";
import type { SchemaReader } from "../compile/reader.ts";
import { listOf, quoteName, typeWithArticle } from "../errors/wording.ts";
import type { JsonNode } from "../json/node.ts";
import { previewJson } from "../json/stringify.ts";
import type { Json } from "../json/value.ts";
import { type Bound, tagsOf, typesOf, valuesOf } from "./bounds.ts";

/** One alternative of a union, and what tells it from the others. */
export class Variant {
  readonly node: JsonNode;
  readonly schema: CompiledSchema;
  readonly types: Bound<string>;
  readonly #reader: SchemaReader;
  readonly #tags = new Map<string, Bound<Json>>();
  #names: ReadonlySet<string> | undefined;
  #description: string | undefined;

  constructor(node: JsonNode, site: Site) {
    this.node = node;
    this.schema = site.inPlace(node);
    this.types = typesOf(site.reader, node);
    this.#reader = site.reader;
  }

  allows(kind: Kind): boolean {
    return this.types === undefined || this.types.has(kind === "number" ? "integer" : kind);
  }

  get isOnlyNull(): boolean {
    return this.types?.size === 1 && this.types.has("null");
  }

  /** The values that it lists. */
  get values(): Bound<Json> {
    return valuesOf(this.#reader, this.node);
  }

  /** The property names that it declares or requires, in nested unions too. */
  get names(): ReadonlySet<string> {
    const reader = this.#reader;
    return this.#names ??= new Set(
      reader.contributors(this.node).flatMap((schema) => [
        ...reader.keyword(schema, "properties")?.members().map((property) => property.key) ?? [],
        ...reader.keyword(schema, "required")?.strings ?? [],
      ]),
    );
  }

  /** The property names that all its objects have. */
  get requiredNames(): string[] {
    const reader = this.#reader;
    const names = reader.conjuncts(this.node).flatMap((schema) => reader.keyword(schema, "required")?.strings ?? []);
    return [...new Set(names)];
  }

  /** The values that it allows in a property. */
  tags(name: string): Bound<Json> {
    if (!this.names.has(name)) return undefined;
    if (!this.#tags.has(name)) this.#tags.set(name, tagsOf(this.#reader, this.node, name));
    return this.#tags.get(name);
  }

  /** What it takes, in a phrase: "a string", "an object with `kind` "cat"". */
  get description(): string {
    return this.#description ??= this.#describe();
  }

  #describe(): string {
    const reader = this.#reader;
    const { values } = this;
    if (values?.size) return listOf([...values], "or", previewJson);
    if (this.allows("object")) {
      for (const name of this.names) {
        const [tag, ...others] = this.tags(name) ?? [];
        if (tag !== undefined && others.length === 0) return `an object with ${quoteName(name)} ${previewJson(tag)}`;
      }
      const { requiredNames } = this;
      if (requiredNames.length > 0) return `an object with ${listOf(requiredNames.map(quoteName), "and")}`;
    }
    const items = reader.conjuncts(this.node).flatMap((schema) => reader.keyword(schema, "items") ?? []).at(0);
    const itemTypes = typeNames(items && typesOf(reader, items)).map((type) => `${type}s`);
    const phrases = typeNames(this.types).map((type) =>
      type === "array" && itemTypes.length > 0 ? `an array of ${listOf(itemTypes, "or")}` : typeWithArticle(type)
    );
    return phrases.length > 0 ? listOf(phrases, "or") : `a match for variant ${quoteName(this.node.key)}`;
  }
}

/** The names in a bound on types, without the `integer` that `number` implies. */
export function typeNames(types: Bound<string>): string[] {
  return [...types ?? []].filter((type) => type !== "integer" || !types?.has("number"));
}
