import { type DialectRules, rulesForMetaSchema } from "../dialects.ts";
import type { JsonNode } from "../json/node.ts";
import { isJsonObject, type Json } from "../json/value.ts";
import type { Registry } from "../references/registry.ts";

/** Finds the schemas that a discriminator refers to by name. */
export interface SchemaNames {
  /** The schema that goes by a name, as seen from the discriminator at `from`. */
  readonly schemaNamed?: (name: string, from: JsonNode) => JsonNode | undefined;
  /** Every named schema, among which the children of a discriminator on an `allOf` parent are found. */
  readonly namedSchemas?: () => Iterable<JsonNode>;
}

/** Reads schemas as their dialect means them: which keywords are in force, and what a schema is made of. */
export class SchemaReader {
  readonly registry: Registry;
  readonly names: SchemaNames;
  readonly #defaultRules: DialectRules;
  readonly #rulesByMetaSchema = new Map<string, DialectRules>();
  readonly #rulesBySchema = new WeakMap<object, DialectRules>();

  constructor(registry: Registry, rules: DialectRules, names: SchemaNames) {
    this.registry = registry;
    this.names = names;
    this.#defaultRules = rules;
  }

  rulesOf(schema: JsonNode): DialectRules {
    const { value } = schema;
    if (!this.#defaultRules.honoursMetaSchema || !isJsonObject(value)) return this.#defaultRules;
    let rules = this.#rulesBySchema.get(value);
    if (rules === undefined) this.#rulesBySchema.set(value, rules = this.#declaredRules(schema));
    return rules;
  }

  /** A keyword of a schema, unless it is absent, unknown to the dialect or hidden by `$ref`. */
  keyword(schema: JsonNode, name: string): JsonNode | undefined {
    const { value } = schema;
    if (!isJsonObject(value) || value[name] === undefined) return undefined;
    const rules = this.rulesOf(schema);
    const isHidden = !rules.refSiblingsApply && name !== "$ref" && typeof value.$ref === "string";
    return isHidden || !rules.keywords.has(name) ? undefined : schema.child(name);
  }

  /** Where a reference leads, if anywhere. */
  follow(schema: JsonNode, reference: string | undefined): JsonNode | undefined {
    if (reference === undefined) return undefined;
    const resolution = this.registry.resolve(schema, reference);
    return resolution.kind === "found" ? resolution.node : undefined;
  }

  /** Where a schema's `$ref` or `$recursiveRef` leads. */
  target(schema: JsonNode): JsonNode | undefined {
    const recursive = this.keyword(schema, "$recursiveRef")?.string;
    if (recursive === undefined) return this.follow(schema, this.keyword(schema, "$ref")?.string);
    // Specs put `$recursiveAnchor` on a component and mean that component, though it is no resource of its own.
    for (let node = schema.parent; node !== undefined; node = node.parent) {
      if (node.child("$recursiveAnchor").value === true) return node;
    }
    return this.follow(schema, recursive);
  }

  /** The schemas that a value must satisfy along with this one: its reference's target and its `allOf`. */
  parts(schema: JsonNode): JsonNode[] {
    const target = this.target(schema);
    const members = this.keyword(schema, "allOf")?.items() ?? [];
    return target === undefined ? members : [target, ...members];
  }

  /** The variants of a schema's `oneOf` and `anyOf`. */
  variants(schema: JsonNode): JsonNode[] {
    return ["oneOf", "anyOf"].flatMap((name) => this.keyword(schema, name)?.items() ?? []);
  }

  /** The schema that a discriminator's `mapping` entry or `defaultMapping` gives, by name or by reference. */
  mappedSchema(schema: JsonNode, entry: JsonNode): JsonNode | undefined {
    const text = entry.string;
    if (text === undefined) return undefined;
    return this.names.schemaNamed?.(text, schema) ?? this.follow(schema, text);
  }

  /** A schema's discriminator `mapping`, without the entries that lead nowhere. */
  mappedSchemas(schema: JsonNode): Map<string, JsonNode> {
    const mapped = new Map<string, JsonNode>();
    for (const entry of this.keyword(schema, "discriminator")?.child("mapping").members() ?? []) {
      const target = this.mappedSchema(schema, entry);
      if (target !== undefined) mapped.set(entry.key, target);
    }
    return mapped;
  }

  /** A schema, its parts, their parts and so on, each once. */
  conjuncts(schema: JsonNode, most?: number): JsonNode[] {
    return reachable(schema, (node) => this.parts(node), most);
  }

  /** Every schema that may have a say about the value: `conjuncts`, and through unions too. */
  contributors(schema: JsonNode): JsonNode[] {
    return reachable(schema, (node) => [...this.parts(node), ...this.variants(node)]);
  }

  /** The schema that `properties` gives for a name. */
  property(schema: JsonNode, name: string): JsonNode | undefined {
    const property = this.keyword(schema, "properties")?.child(name);
    return property?.exists ? property : undefined;
  }

  /** Whether a schema or one of its conjuncts sets a flag. People write flags beside `$ref` in every version. */
  hasFlag(schema: JsonNode, flag: "readOnly" | "writeOnly"): boolean {
    return this.conjuncts(schema).some(({ value }) => isJsonObject(value) && value[flag] === true);
  }

  /** Whether a schema lets null past its other keywords: by its own flag, or by `allOf: [X, {nullable: true}]`. */
  isNullable(schema: JsonNode): boolean {
    const { nullableFlags } = this.rulesOf(schema);
    const isFlagged = ({ value }: JsonNode): boolean =>
      isJsonObject(value) && nullableFlags.some((flag) => value[flag] === true);
    if (isFlagged(schema)) return true;
    const members = this.keyword(schema, "allOf")?.items() ?? [];
    return members.some((member) => isFlagged(member) && !member.child("type").exists);
  }

  #declaredRules(schema: JsonNode): DialectRules {
    for (let node: JsonNode | undefined = schema; node !== undefined; node = node.parent) {
      if (!isJsonObject(node.value)) continue;
      const uri = node.value.$schema ?? (node.parent === undefined ? node.value.jsonSchemaDialect : undefined);
      if (typeof uri !== "string") continue;
      let rules = this.#rulesByMetaSchema.get(uri);
      if (rules === undefined) {
        rules = rulesForMetaSchema(this.#defaultRules, uri, () => this.follow(schema, uri));
        this.#rulesByMetaSchema.set(uri, rules);
      }
      return rules;
    }
    return this.#defaultRules;
  }
}

function reachable(start: JsonNode, next: (node: JsonNode) => JsonNode[], most = Infinity): JsonNode[] {
  const nodes = new Map<Json | undefined, JsonNode>().set(start.value, start);
  for (const node of nodes.values()) {
    if (nodes.size >= most) break;
    for (const other of next(node)) if (nodes.size < most && !nodes.has(other.value)) nodes.set(other.value, other);
  }
  return [...nodes.values()];
}
