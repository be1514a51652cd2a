import {
  generate,
  isJsonObject,
  type Json,
  type JsonNode,
  LimitError,
  outlineOf,
  parseIfJson,
  type SchemaEngine,
} from "@steadfast/json-schema";
import type { MediaType, Parameter } from "@steadfast/openapi";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { decodeStyled } from "../../contract/decode/styled.ts";
import { isHeaderValue } from "../../contract/header.ts";
import { kindOf } from "../../contract/media_type.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import type { Limits } from "../../limits.ts";
import { suggestsValue } from "../../mock/content.ts";
import { wordsOf } from "../../resources/names.ts";

/** The seeds that are tried before giving up on a schema. */
const SEEDS = [1, 2, 3];

/** Fields that take any text, the one that a creation most often needs first. */
const LABELS = ["name", "title", "description"];

/** A whole name of a person or a company, which is expected to have spaces. */
const PERSONAL_NAME = /full|legal|holder/i;

/** Values that fit the schemas of a request: the spec's examples where they are valid, then generated ones. */
export class Values {
  readonly engine: SchemaEngine;
  readonly #limits: Limits;

  constructor(engine: SchemaEngine, limits: Limits) {
    this.engine = engine;
    this.#limits = limits;
  }

  fits(schema: JsonNode | undefined, value: Json): boolean {
    return schema === undefined || this.engine.compile(schema, "request").test(value);
  }

  /** A value of the user's or from an answer, as the type that its parameter has. */
  asTypeOf(parameter: Parameter | undefined, value: Json): Json {
    if (parameter === undefined || typeof value === "object" || this.fits(parameter.schema, value)) return value;
    const outline = outlineOf(this.engine, parameter.schema);
    const text = serializeScalar(value);
    const structured = /^[[{]/.test(text) ? parseIfJson(text) : undefined;
    return structured ?? decodeStyled({ ...parameter, style: "simple" }, outline, text, (piece) => piece) ??
      coerceScalar(outline, text);
  }

  /** The first value that fits and can be written where the parameter goes; failing that, the nearest miss. */
  forParameter(parameter: Parameter): Json {
    const { name, schema, content, examples } = parameter;
    const isWritable = (value: Json): boolean => {
      const text = serializeScalar(value);
      if (text === "" || text === "[]" || text === "{}") return false;
      return parameter.in === "header" ? isHeaderValue(text) : parameter.in !== "path" || !/^\.\.?$/.test(text);
    };
    // A key that an earlier run has used would be answered with that run's result.
    const fresh = /idempotency/i.test(name) ? [crypto.randomUUID()] : [];
    const written = [...fresh, ...[...examples, ...content?.examples ?? []].map(({ value }) => value ?? null)];
    let nearest: Json = "1";
    for (const candidates of [written, this.#generated(schema, name)]) {
      for (const value of candidates) {
        if (!isWritable(value)) continue;
        if (this.fits(schema, value)) return value;
        if (candidates !== written) nearest = value;
      }
    }
    return nearest;
  }

  /** What could be sent as this content, best first. Only a generated value may be a miss. */
  *forContent({ name, schema, itemSchema, examples }: MediaType): Generator<Json> {
    for (const { value, serialized } of examples) {
      const text = serialized instanceof Uint8Array ? new TextDecoder().decode(serialized) : serialized;
      const written = value === undefined ? text : value;
      if (written === undefined) continue;
      // Authors often paste JSON text where the value belongs.
      const parsed = typeof written === "string" && kindOf(name) === "json" ? parseIfJson(written) : undefined;
      const example = (value === undefined ? [parsed ?? written] : [written, parsed])
        .find((reading) => reading !== undefined && this.fits(schema, reading));
      if (example !== undefined) yield example;
    }
    if (schema !== undefined) yield* this.#generated(schema);
    else if (itemSchema !== undefined) yield* Array.from(this.#generated(itemSchema), (item) => [item]);
    else yield ["text", "binary"].includes(kindOf(name)) ? "steadfast" : {};
  }

  /** An identifier like this one that is most unlikely to be in use, if the schema allows any. */
  *unusedLike(id: Json, schema: JsonNode | undefined): Generator<Json> {
    const number = 1_000_000 + Math.floor(Math.random() * 2_000_000_000);
    const uuid = crypto.randomUUID();
    if (typeof id !== "string" || /^[\da-f-]{36}$/i.test(id)) yield* typeof id === "string" ? [uuid] : [number, uuid];
    else yield* [id.replace(/@|$/, `${number}$&`), `sf${number}`, uuid];
    if (schema === undefined || outlineOf(this.engine, schema).keyword("pattern") === undefined) return;
    yield generate(this.engine, schema, { seed: number, useExamples: false });
  }

  /** Only what is required, since each optional value is one more that a real API may refuse. */
  *#generated(schema: JsonNode | undefined, name?: string): Generator<Json> {
    if (schema === undefined) return;
    try {
      for (const seed of SEEDS) {
        const options = { seed, name, useExamples: seed === 1, maxValues: this.#limits.generatedValues };
        const draw = (optional: boolean): Json =>
          this.#withPlainNames(schema, generate(this.engine, schema, { ...options, direction: "request", optional }));
        const least = draw(false);
        if (isJsonObject(least) && Object.keys(least).length === 0) yield* this.#oneProperty(schema, draw(true));
        yield least;
      }
    } catch (error) {
      // With nothing to offer, the operation is skipped for want of a valid request.
      if (!(error instanceof LimitError)) throw error;
    }
  }

  /** Many a `name` or `tag_name` goes into a path, and so may hold no spaces, though its schema does not say so. */
  #withPlainNames(schema: JsonNode, value: Json): Json {
    const outline = outlineOf(this.engine, schema);
    if (!isJsonObject(value) || suggestsValue(outline)) return value;
    return Object.entries(value).reduce((body, [name, member]) => {
      if (typeof member !== "string" || wordsOf(name).at(-1) !== "name" || PERSONAL_NAME.test(name)) return body;
      if (!member.includes(" ") || suggestsValue(outline.member(name))) return body;
      const plain = { ...body, [name]: member.replaceAll(" ", "-") };
      return this.fits(schema, plain) ? plain : body;
    }, value);
  }

  /** An empty object asks for nothing, which many APIs refuse and a form cannot even say. */
  #oneProperty(schema: JsonNode, full: Json): Json[] {
    const members = Object.entries(isJsonObject(full) ? full : {}).filter(([, member]) => member !== null);
    const plain = members.filter(([name, member]) => typeof member !== "object" && !/id$|token$/i.test(name));
    const labels = LABELS.flatMap((label) => plain.filter(([name]) => name === label));
    return [...labels, ...plain, ...members].map((member) => Object.fromEntries([member]))
      .filter((value) => this.fits(schema, value)).slice(0, 1);
  }
}
