// What a `discriminator` says: which schemas each value of its property selects.
import { appendTo } from "../collections.ts";
import type { SchemaReader } from "../compile/reader.ts";
import type { JsonNode } from "../json/node.ts";
import { isJsonObject, type Json } from "../json/value.ts";
import { fileStem } from "../references/uri.ts";
import { listedValues, tagsOf } from "./bounds.ts";

/** A schema's `discriminator`. */
export interface Discriminator {
  /** The name of the property that holds the tag. */
  readonly property: string;
  /** The schema that each tag selects. A variant's first tag is the one to write. */
  readonly variants: ReadonlyMap<string, JsonNode>;
}

/** A tag, and a schema that it selects. */
export interface Selection {
  readonly tag: Json;
  readonly schema: JsonNode;
  /** Set for a tag that is accepted, but that the spec does not offer. */
  readonly isTolerated?: true;
}

/** The name of a schema's tag property. Swagger 2.0 gives the name alone. */
export function tagPropertyOf(reader: SchemaReader, schema: JsonNode): string | undefined {
  const at = reader.keyword(schema, "discriminator");
  return at?.string ?? at?.child("propertyName").string;
}

/** What selects each variant: the `mapping` of `owner`, the variant's own `const` or `enum`, or else its name. */
export function selectionsOf(
  reader: SchemaReader,
  owner: JsonNode,
  property: string,
  variants: readonly JsonNode[],
): Selection[] {
  const mapped = [...reader.mappedSchemas(owner)];
  const extenders = new Map<Json | undefined, JsonNode>();
  for (const variant of variants) {
    // A variant that is the mapped schema comes before one that only extends it.
    for (const { value } of reader.conjuncts(variant)) if (!extenders.has(value)) extenders.set(value, variant);
  }
  for (const variant of variants) extenders.set((reader.target(variant) ?? variant).value, variant);
  const explicit = mapped.map(([tag, target]) => ({ tag, schema: extenders.get(target.value) ?? target }));
  const alreadyMapped = new Set(explicit.map(({ schema }) => schema));

  const seen = new Set<Json | undefined>([owner.value]);
  const implicit: Selection[] = [];
  const pending = [...variants];
  for (const schema of pending) {
    const tags = tagsOf(reader, schema, property);
    if (tags !== undefined) {
      for (const tag of tags) implicit.push({ tag, schema });
      continue;
    }
    const nested = reader.conjuncts(schema).filter(({ value }) => !seen.has(value) && seen.add(value))
      .flatMap((conjunct) => reader.variants(conjunct));
    for (const variant of nested) pending.push(variant);
    const name = nameOf(reader, schema);
    const isOffered = nested.length === 0 && !alreadyMapped.has(schema);
    if (name !== undefined) implicit.push({ tag: name, schema, ...(!isOffered && { isTolerated: true }) });
    for (const tag of suggestedTags(reader, schema, property)) implicit.push({ tag, schema, isTolerated: true });
  }
  return [...explicit, ...implicit];
}

/** The name that a schema goes by: its own as a component, or that of the component that it refers to. */
function nameOf(reader: SchemaReader, schema: JsonNode): string | undefined {
  const isComponent = ({ parent }: JsonNode): boolean =>
    ["schemas", "definitions", "$defs"].includes(parent?.key ?? "");
  const named = isComponent(schema) ? schema : reader.target(schema) ??
    reader.parts(schema).map((part) => reader.target(part)).find((target) => target !== undefined);
  if (named === undefined) return undefined;
  return named.parent === undefined ? fileStem(named.document.uri) : named.key;
}

/** Every schema that has a say about a variant's tag property. */
export function tagSchemasOf(reader: SchemaReader, variant: JsonNode, property: string): JsonNode[] {
  return reader.conjuncts(variant)
    .flatMap((schema) => reader.property(schema, property) ?? [])
    .flatMap((declared) => reader.contributors(declared));
}

/** Tags that a variant shows without insisting on them, and those of a nested discriminator's `mapping`. */
function suggestedTags(reader: SchemaReader, variant: JsonNode, property: string): Json[] {
  const named = reader.target(variant) ?? variant;
  const isNestedUnion = reader.variants(named).length > 0 && tagPropertyOf(reader, named) === property;
  return [
    ...isNestedUnion ? reader.mappedSchemas(named).keys() : [],
    ...["x-discriminator-value", "x-ms-discriminator-value"].flatMap((name) => named.child(name).string ?? []),
    ...tagSchemasOf(reader, variant, property).flatMap((schema) => [
      ...listedValues(reader, schema) ?? [],
      ...["default", "example"].flatMap((name) => schema.child(name).string ?? []),
    ]),
  ];
}

/** Reads discriminators for those who build values, remembering each. */
export class Discriminators {
  readonly #reader: SchemaReader;
  readonly #known = new WeakMap<object, Discriminator>();
  #children: Map<Json | undefined, JsonNode[]> | undefined;

  constructor(reader: SchemaReader) {
    this.#reader = reader;
  }

  of(schema: JsonNode): Discriminator | undefined {
    const property = tagPropertyOf(this.#reader, schema);
    if (property === undefined || !isJsonObject(schema.value)) return undefined;
    let discriminator = this.#known.get(schema.value);
    if (discriminator === undefined) {
      const listed = this.#reader.variants(schema);
      const candidates = listed.length > 0 ? listed : this.#childrenOf(schema);
      const variants = new Map<string, JsonNode>();
      for (const selection of selectionsOf(this.#reader, schema, property, candidates)) {
        const tag = String(selection.tag);
        if (selection.isTolerated || selection.tag === null || variants.has(tag)) continue;
        variants.set(tag, this.#pastReference(selection.schema));
      }
      this.#known.set(schema.value, discriminator = { property, variants });
    }
    return discriminator;
  }

  #pastReference(schema: JsonNode): JsonNode {
    return this.#reader.target(schema) ?? schema;
  }

  /** The named schemas that extend a parent through `allOf`. */
  #childrenOf(parent: JsonNode): JsonNode[] {
    if (this.#children === undefined) {
      this.#children = new Map();
      for (const child of this.#reader.names.namedSchemas?.() ?? []) {
        if (!child.child("allOf").exists) continue;
        for (const ancestor of this.#reader.conjuncts(child).slice(1)) {
          if (!ancestor.child("discriminator").exists) continue;
          appendTo(this.#children, ancestor.value, child);
        }
      }
    }
    return this.#children.get(parent.value) ?? [];
  }
}
