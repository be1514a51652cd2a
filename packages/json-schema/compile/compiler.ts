import type { Direction } from "../dialects.ts";
import type { JsonNode } from "../json/node.ts";
import { isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import { type Check, Evaluated, mergePlans, type Plan, planByKind, wrapPlan } from "./check.ts";
import { CompiledSchema } from "./compiled_schema.ts";
import { guard } from "./guard.ts";
import { failure, type Keyword, type Site } from "./keyword.ts";
import type { SchemaReader } from "./reader.ts";
import { Run } from "./run.ts";

/** What a schema inherits from those that lead to it. A schema is compiled once for each context that it is used in. */
interface Context {
  readonly direction: Direction | undefined;
  /** Properties that the schemas around it, for the same value, keep out of this direction. */
  readonly excused: ReadonlySet<string>;
  /** Schemas that have nothing to add to `excused`, so that a long chain of `allOf` is searched only once. */
  readonly searched: WeakSet<JsonObject>;
  readonly schemas: WeakMap<JsonObject, CompiledSchema>;
}

const ABSENT_FLAG = { request: "readOnly", response: "writeOnly" } as const;

/** Turns schemas into checks, one schema at a time and only when a value reaches it. */
export class Compiler {
  readonly run: Run = new Run();
  readonly #reader: SchemaReader;
  readonly #contexts = new Map<string, Context>();

  constructor(reader: SchemaReader) {
    this.#reader = reader;
  }

  compile(schema: JsonNode, direction: Direction | undefined): CompiledSchema {
    return this.#compileIn(this.#context(direction), schema);
  }

  #context(direction: Direction | undefined, excused: readonly string[] = []): Context {
    const key = excused.length === 0 ? direction ?? "" : JSON.stringify([direction, ...new Set(excused.toSorted())]);
    let context = this.#contexts.get(key);
    if (context === undefined) {
      context = { direction, excused: new Set(excused), searched: new WeakSet(), schemas: new WeakMap() };
      this.#contexts.set(key, context);
    }
    return context;
  }

  #compileIn(context: Context, schema: JsonNode): CompiledSchema {
    const { value } = schema;
    if (!isJsonObject(value)) return new CompiledSchema(schema, () => booleanPlan(schema));
    let compiled = context.schemas.get(value);
    if (compiled === undefined) {
      compiled = new CompiledSchema(schema, () => this.#plan(context, schema));
      context.schemas.set(value, compiled);
    }
    return compiled;
  }

  #plan(context: Context, schema: JsonNode): Plan {
    const end = this.#pastAliases(schema);
    if (end === undefined) return mergePlans([]);
    if (end !== schema) {
      const target = this.#compileIn(context, end);
      return target.isCompiling ? planByKind(() => guard(this.run, target.asCheck())) : target.plan;
    }

    const site = this.#site(context, schema);
    const keywords = this.#keywordsOf(schema);
    const isNullable = this.#reader.isNullable(schema);
    let plan = mergePlans(keywords.map((keyword) => {
      const checks = keyword.compile(schema.child(keyword.name), site) ?? {};
      // OpenAPI 3.0.3: a nullable schema with an `enum` takes null only if the `enum` lists it.
      return isNullable && keyword.name !== "enum" ? { ...checks, null: undefined } : checks;
    }));
    if (keywords.some((keyword) => keyword.readsEvaluated)) plan = wrapPlan(plan, trackEvaluated);
    if (!schema.child("$id").exists) return plan;
    const resource = this.#reader.registry.resourceOf(schema);
    return wrapPlan(plan, (check) => this.run.within(resource, check));
  }

  /** The keywords in force in a schema, in the order in which they are checked. */
  #keywordsOf(schema: JsonNode): Keyword[] {
    if (!isJsonObject(schema.value)) return [];
    const { keywords } = this.#reader.rulesOf(schema);
    return Object.keys(schema.value)
      .map((name) => keywords.get(name))
      .filter((entry) => entry !== undefined)
      .filter(({ keyword }) => this.#reader.keyword(schema, keyword.name) !== undefined)
      .sort((a, b) => a.order - b.order)
      .map(({ keyword }) => keyword);
  }

  /** Skips schemas that only name another, so that they cost nothing. Gives nothing for a loop of them. */
  #pastAliases(start: JsonNode): JsonNode | undefined {
    const seen = new Set<Json | undefined>();
    let schema = start;
    for (let next = this.#aliased(schema); next !== undefined; next = this.#aliased(schema)) {
      if (seen.has(next.value)) return undefined;
      seen.add(next.value);
      schema = next;
    }
    return schema;
  }

  #aliased(schema: JsonNode): JsonNode | undefined {
    const reader = this.#reader;
    const [part, ...others] = reader.parts(schema);
    if (part === undefined || others.length > 0 || schema.child("$id").exists) return undefined;
    if (this.#keywordsOf(schema).length > 1 || reader.isNullable(schema)) return undefined;
    return reader.registry.resourceOf(part) === reader.registry.resourceOf(schema) ? part : undefined;
  }

  #site(context: Context, schema: JsonNode): Site {
    const reader = this.#reader;
    const flag = context.direction && ABSENT_FLAG[context.direction];
    let inner: Context | undefined;
    let contributors: JsonNode[] | undefined;
    return {
      schema,
      reader,
      run: this.run,
      sibling: (name) => reader.keyword(schema, name),
      forChild: (subschema) => this.compile(subschema, context.direction),
      asCondition: (subschema) => this.compile(subschema, undefined),
      inPlace: (subschema) => this.#compileIn(inner ??= this.#innerContext(context, schema), subschema),
      excuses: (name) =>
        flag !== undefined &&
        (context.excused.has(name) || (contributors ??= reader.contributors(schema)).some((contributor) => {
          const property = reader.property(contributor, name);
          return property !== undefined && reader.hasFlag(property, flag);
        })),
    };
  }

  /** `required` and the property that it names often stand in different members of an `allOf`. */
  #innerContext(context: Context, schema: JsonNode): Context {
    const { direction } = context;
    if (direction === undefined || (isJsonObject(schema.value) && context.searched.has(schema.value))) return context;
    const reader = this.#reader;
    const conjuncts = reader.conjuncts(schema);
    const excused = conjuncts
      .flatMap((conjunct) => reader.keyword(conjunct, "properties")?.members() ?? [])
      .filter((property) => reader.hasFlag(property, ABSENT_FLAG[direction]))
      .map((property) => property.key);
    const inner = excused.length === 0 ? context : this.#context(direction, [...context.excused, ...excused]);
    for (const { value } of conjuncts) if (isJsonObject(value)) inner.searched.add(value);
    return inner;
  }
}

/** Only `false` refuses anything: whatever else stands in place of a schema is malformed, and ignored. */
function booleanPlan(schema: JsonNode): Plan {
  const fail = failure(schema, false, "false");
  return planByKind(() => schema.value === false ? (value, report) => fail(value, report) : undefined);
}

/** Gives a schema its own record, because `unevaluated*` must not see what the schemas around it evaluated. */
function trackEvaluated<Value>(check: Check<Value>): Check<Value> {
  return (value, report, evaluated) => {
    const own = new Evaluated();
    const valid = check(value, report, own);
    evaluated?.addFrom(own);
    return valid;
  };
}
