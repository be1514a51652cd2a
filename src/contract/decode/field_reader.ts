import {
  type Json,
  type JsonObject,
  JsonSyntaxError,
  type Outline,
  parseJson,
  setMember,
} from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import type { Limits } from "../../limits.ts";
import { MalformedContentError } from "../body/malformed.ts";
import { ValueCount } from "../body/value_count.ts";
import { mediaKind } from "../media_type.ts";
import { formDecode } from "../percent.ts";
import { alternatingPairs, bestReading, coerceItems, coerceMembers, coerceScalar, takesScalar } from "./coerce.ts";
import type { Field, PartContent } from "./field.ts";
import type { FieldTree } from "./field_tree.ts";
import { delimiterOf, isIndex, type Notation } from "./notation.ts";

/** The fields of one member of an object. */
export interface Member {
  readonly name: string;
  readonly tree: FieldTree;
  readonly notation: Notation;
}

/** Turns the fields of one message into values, guided by their schemas. */
export class FieldReader {
  readonly #limits: Limits;
  readonly #count: ValueCount;
  #files: Set<string> | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#count = new ValueCount(limits);
  }

  /** The texts that stand in for uploaded files, if any. A schema has nothing to say about their length or format. */
  get files(): ReadonlySet<string> | undefined {
    return this.#files;
  }

  read(tree: FieldTree, outline: Outline, notation: Notation): Json {
    const { fields, members, appended } = tree;
    if (tree.isLeaf) return this.#readFields(fields, outline, notation);
    const indexed = [...members.keys()].every(isIndex);
    if (!indexed || (appended.length === 0 && !outline.declares("array"))) {
      return this.readObject([...members].map(([name, tree]) => ({ name, tree, notation })), outline);
    }
    const items = [...members].sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item).concat(appended);
    return [
      ...this.#readItems(fields, outline, notation),
      ...items.map((item, index) => this.read(item, outline.item(index), notation)),
    ];
  }

  /** Where the variants of a union give one name different types, it is read as the variant that fits asks. */
  readObject(members: readonly Member[], outline: Outline): JsonObject {
    const object: JsonObject = {};
    const disputed: Member[] = [];
    for (const member of members) {
      const { name, tree, notation } = member;
      const declared = outline.member(name);
      setMember(object, name, this.read(tree, declared, notation));
      const isText = tree.isLeaf && tree.fields.every((field) => field.part === undefined);
      if (isText && declared.schemas.length > 1) disputed.push(member);
    }
    const variants = disputed.length === 0 ? [] : outline.variants;
    if (variants.length === 0 || outline.accepts(object, "request")) return object;
    for (const variant of variants) {
      // A reader of its own, so that the same values do not count twice towards the limit.
      const reader = new FieldReader(this.#limits);
      const reading = { ...object };
      for (const { name, tree, notation } of disputed) {
        const declared = variant.property(name);
        if (declared !== undefined) setMember(reading, name, reader.read(tree, declared, notation));
      }
      if (outline.accepts(reading, "request")) return reading;
    }
    return object;
  }

  /** The value of all the fields that share one name. */
  #readFields(fields: readonly Field[], outline: Outline, notation: Notation): Json {
    const [field] = fields;
    if (field === undefined || fields.length > 1) return this.#readItems(fields, outline, notation);
    const whole = this.#readOne(field, outline, notation);
    if (!outline.declares("array") || Array.isArray(whole)) return whole;
    const items = this.#readItems(fields, outline, notation);
    if (takesScalar(outline)) return bestReading(outline, whole, items);
    // `ids=` is the only way to send an empty list, and is also a list of one empty string.
    if (field.text === "" && field.part === undefined) return bestReading(outline, items, [], whole);
    // A lone item may hold the delimiter as data.
    return bestReading(outline, items, [this.#readOne(field, outline.item(), notation)], whole);
  }

  #readItems(fields: readonly Field[], outline: Outline, notation: Notation): Json[] {
    const delimiter = delimiterOf(notation.array);
    if (delimiter !== undefined && outline.declares("array") && fields.every((field) => field.part === undefined)) {
      return coerceItems(outline, fields.flatMap((field) => this.#split(field, delimiter)));
    }
    const item = (index: number): Outline => outline.declares("array") ? outline.item(index) : outline;
    // Items that are spread out could not be told apart, so clients send each as JSON.
    const isPacked = notation.object === "flat" && outline.declares("array");
    const ofItems: Notation = isPacked ? { ...notation, object: "json" } : notation;
    return fields.map((field, index) => this.#readOne(field, item(index), ofItems));
  }

  #readOne(field: Field, outline: Outline, notation: Notation): Json {
    if (field.part !== undefined) return this.#readPart(field, field.part, outline, notation);
    const scalar = coerceScalar(outline, field.text);
    const structured = this.#readStructure(field, outline, notation);
    if (structured === undefined) return scalar;
    return takesScalar(outline) ? bestReading(outline, scalar, structured) : structured;
  }

  /** An object or a list that is packed into one value. */
  #readStructure(field: Field, outline: Outline, notation: Notation): Json | undefined {
    const delimiter = delimiterOf(notation.object);
    // A multipart part, which is not percent-encoded, holds an object as JSON whatever the format of the other fields.
    const isJsonPart = field.encoded === undefined && field.text.trimStart().startsWith("{");
    if (delimiter !== undefined && outline.declares("object") && !isJsonPart) {
      const pairs = alternatingPairs(field.text === "" ? [] : this.#split(field, delimiter));
      return pairs && coerceMembers(outline, pairs);
    }
    const opening = notation.object === "json" || isJsonPart ? field.text.trimStart()[0] : undefined;
    if (!(opening === "{" && outline.declares("object")) && !(opening === "[" && outline.declares("array"))) {
      return undefined;
    }
    try {
      return parseJson(this.#count.json(field.text), this.#limits);
    } catch (error) {
      // Nothing said that it was JSON, so it stays text, and the schema reports that.
      if (error instanceof JsonSyntaxError) return undefined;
      throw error;
    }
  }

  #readPart(field: Field, part: PartContent, outline: Outline, notation: Notation): Json {
    const isFile = part.filename !== undefined &&
      (outline.declares("array") ? outline.item() : outline).allows("string");
    if (!isFile && !isBinary(outline) && part.essence !== undefined && mediaKind(part.essence) === "json") {
      try {
        const value = parseJson(this.#count.json(field.text), this.#limits);
        // Specs also describe a part of JSON as the string that it is.
        const mayBeText = typeof value === "object" && outline.declares("string");
        return mayBeText ? bestReading(outline, value, field.text) : value;
      } catch (error) {
        if (!(error instanceof JsonSyntaxError)) throw error;
        if (!outline.declares("array") || !outline.item().allows("string")) {
          const reason = `not valid multipart: part \`${clip(field.name)}\` is not JSON: ${error.message}`;
          throw new MalformedContentError(reason, { cause: error });
        }
      }
    } else if (!outline.allows("string") && !outline.allows("object") && !outline.allows("array")) {
      return this.#readOne({ name: field.name, text: field.text }, outline, notation);
    }
    const standIn = part.filename ? `<file ${part.filename}>` : "<file>";
    (this.#files ??= new Set()).add(standIn);
    return standIn;
  }

  /** Where plain commas were sent, an encoded one is data. Other delimiters are always encoded, so cannot be. */
  #split({ text, encoded }: Field, delimiter: string): string[] {
    this.#count.each(text, delimiter);
    return delimiter === "," && encoded?.includes(",") ? encoded.split(",").map(formDecode) : text.split(delimiter);
  }
}

/** Whether a schema describes raw bytes rather than a value. */
export function isBinary(outline: Outline): boolean {
  if (outline.declares("object") || outline.declares("array")) return false;
  return outline.keyword("format")?.value === "binary" || outline.keyword("type")?.value === "file" ||
    (outline.keyword("contentMediaType") !== undefined && outline.keyword("contentEncoding") === undefined);
}

/** The name of the uploaded file that a decoded value stands in for. */
export function fileNameIn(value: Json | undefined): string | undefined {
  return typeof value === "string" ? /^<file (.+)>$/s.exec(value)?.[1] : undefined;
}
