import type { CompiledSchema } from "./compile/compiled_schema.ts";
import { Compiler } from "./compile/compiler.ts";
import { type SchemaNames, SchemaReader } from "./compile/reader.ts";
import { Scope } from "./compile/run.ts";
import { type Validator, validatorFor } from "./compile/validator.ts";
import { type Dialect, type Direction, rulesForDialect } from "./dialects.ts";
import type { JsonNode } from "./json/node.ts";
import type { Registry } from "./references/registry.ts";
import { type Discriminator, Discriminators } from "./unions/discriminator.ts";

/** What an engine is made with. */
export interface EngineOptions extends SchemaNames {
  /** The documents that references may lead into. */
  readonly registry: Registry;
  /** The dialect of schemas that declare none. */
  readonly dialect: Dialect;
  /** Whether `format` is checked. Default: false, as JSON Schema has it. */
  readonly assertFormats?: boolean;
}

/** Validates values against the schemas in a registry. */
export class SchemaEngine {
  /** The documents that references may lead into. */
  readonly registry: Registry;
  /** The dialect of schemas that declare none. */
  readonly dialect: Dialect;
  /** Whether keywords beside `$ref` count in that dialect. */
  readonly refSiblingsApply: boolean;
  readonly #reader: SchemaReader;
  readonly #compiler: Compiler;
  readonly #discriminators: Discriminators;
  readonly #validators = new WeakMap<CompiledSchema, Validator>();
  readonly #emptyScope = new Scope();

  /** An engine that has compiled nothing yet. */
  constructor(options: EngineOptions) {
    const rules = rulesForDialect(options.dialect, options.assertFormats ?? false);
    this.registry = options.registry;
    this.dialect = options.dialect;
    this.refSiblingsApply = rules.refSiblingsApply;
    this.#reader = new SchemaReader(options.registry, rules, options);
    this.#compiler = new Compiler(this.#reader);
    this.#discriminators = new Discriminators(this.#reader);
  }

  /** Where a schema's `$ref` leads, one hop. `$recursiveRef` and `$dynamicRef` count too, by their static target. */
  target(schema: JsonNode): JsonNode | undefined {
    const reader = this.#reader;
    return reader.target(schema) ?? reader.follow(schema, reader.keyword(schema, "$dynamicRef")?.string);
  }

  /** A schema and all that a value must satisfy with it through `$ref` and `allOf`: the nearest `most`, each once. */
  conjuncts(schema: JsonNode, most?: number): JsonNode[] {
    return this.#reader.conjuncts(schema, most);
  }

  /** Whether `nullable`, in any of the ways that people write it, lets null past this schema's other keywords. */
  isNullable(schema: JsonNode): boolean {
    return this.#reader.isNullable(schema);
  }

  /**
   * The validator for a schema. Each subschema is compiled when a value first reaches it, and kept. Malformed keywords
   * and broken references are ignored. A required property may be absent if it is `readOnly` in a request, or
   * `writeOnly` in a response.
   */
  compile(schema: JsonNode, direction?: Direction): Validator {
    const compiled = this.#compiler.compile(schema, direction);
    let validator = this.#validators.get(compiled);
    if (validator === undefined) {
      validator = validatorFor(compiled, this.#compiler.run, this.#emptyScope.enter(this.registry.resourceOf(schema)));
      this.#validators.set(compiled, validator);
    }
    return validator;
  }

  /** The tag property of a schema that has a `discriminator`, and the schema that each tag selects. */
  discriminatorOf(schema: JsonNode): Discriminator | undefined {
    return this.#discriminators.of(schema);
  }
}
