import { type JsonObject, type Outline, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import { clip } from "../../diagnostics/wording.ts";
import { nounOf, pathOf, type Subject } from "../blame/subject.ts";
import { formNotation, queryNotation } from "../codes/http.ts";
import type { Field } from "../decode/field.ts";
import { FieldReader, type Member } from "../decode/field_reader.ts";
import { type Declared, FieldSet, type SortedFields } from "../decode/field_set.ts";
import { FieldTree } from "../decode/field_tree.ts";
import { ValueCount } from "./value_count.ts";
import {
  fitsNotation,
  needsBrackets,
  type Notation,
  notationOf,
  notationSample,
  parseSteps,
} from "../decode/notation.ts";
import { FormatCache } from "../format_cache.ts";
import type { Formats } from "../options.ts";
import { reportBrokenEscape } from "../parameters/value.ts";
import type { RequestCheck } from "../request_check.ts";

/** Reads the fields of a urlencoded or multipart form, or of a whole query string, as one object. */
export class FormDecoder {
  readonly #media: MediaType;
  readonly #subject: Subject;
  readonly #outline: Outline;
  readonly #declared: FormatCache<FieldSet<Declared>>;

  constructor(engine: SchemaEngine, media: MediaType, location: "body" | "query") {
    this.#media = media;
    this.#subject = { location };
    this.#outline = outlineOf(engine, media.schema);
    this.#declared = new FormatCache((formats) =>
      new FieldSet(this.#outline.propertyNames.map((name) => this.#declare(name, formats)))
    );
  }

  /** Decodes and checks the fields. Gives `undefined` when they are too miswritten for a check to mean anything. */
  check(fields: readonly Field[], formats: Formats, check: RequestCheck): JsonObject | undefined {
    const count = new ValueCount(check.limits);
    for (const { name } of fields) for (const step of ["[", "."]) count.each(name, step);
    const sorted = this.#declared.get(formats).sort(fields, check.limits.nesting);
    for (const owner of this.#reportMiswritten(sorted, formats, check)) {
      // Left out, a required field would be reported a second time, as missing.
      if (this.#outline.requires(owner.name)) return undefined;
      sorted.owned.delete(owner);
    }
    const reader = new FieldReader(check.limits);
    const members = [...sorted.owned].map(([{ name, notation }, tree]): Member => ({ name, tree, notation }));
    const notation = notationOf(undefined, true, formats);
    for (const [name, tree] of this.#nestUndeclared(sorted.undeclared, notation, check.limits.nesting)) {
      members.push({ name, tree, notation });
    }
    const value = reader.readObject(members, this.#outline);
    const { schema } = this.#media;
    if (schema !== undefined && this.#outline.allows("object")) {
      check.inspect({ subject: this.#subject, schema, value, files: reader.files });
    }
    return value;
  }

  #declare(name: string, formats: Formats): Declared {
    const encoding = this.#media.encoding.get(name);
    const outline = this.#outline.member(name);
    const notation = notationOf(encoding?.style, encoding?.explode ?? true, formats);
    // OpenAPI's versions disagree on whether an object with no `style` is JSON or spread out. Both are taken where
    // the spread members could not pass as extra fields.
    const mustBeFound = this.#outline.requires(name) || this.#outline.keyword("additionalProperties")?.value === false;
    const maySpread = notation.object === "json" && mustBeFound && outline.propertyNames.length > 0;
    return {
      name,
      outline,
      notation,
      spread: outline.declares("object") && (notation.object === "flat" || maySpread),
      notationIsOpen: encoding?.style === undefined && formats.array === "auto" && formats.object === "auto",
    };
  }

  /** Additional properties nest just as declared ones do. */
  #nestUndeclared(
    trees: ReadonlyMap<string, FieldTree>,
    notation: Notation,
    nesting: number,
  ): ReadonlyMap<string, FieldTree> {
    const root = new FieldTree();
    for (const [name, { fields }] of trees) {
      const end = name.search(/(?<!^)[[.]/);
      const steps = end === -1 ? undefined : parseSteps(name.slice(end));
      const first = name.slice(0, end);
      const nests = steps !== undefined && steps.length <= nesting && this.#outline.property(first) === undefined &&
        fitsNotation(steps, notation, this.#outline.member(first));
      for (const field of fields) root.add(field, nests ? [first, ...steps.map((step) => step.key)] : [name]);
    }
    return root.members;
  }

  #reportMiswritten(sorted: SortedFields<Declared>, formats: Formats, check: RequestCheck): Declared[] {
    const { location } = this.#subject;
    const miswritten = new Map(sorted.miswritten);
    for (const [owner, { fields: [plain], brokenEscape = "" }] of sorted.owned) {
      reportBrokenEscape({ location, name: owner.name }, brokenEscape, check.findings);
      const isBare = plain !== undefined && plain.part?.essence !== "application/json";
      if (isBare && needsBrackets(owner.name, owner.outline, formats)) miswritten.set(owner, plain);
    }
    for (const [{ name, notation, outline }, field] of miswritten) {
      const sample = notationSample(name, notation, outline);
      check.findings.add(location === "body" ? formNotation : queryNotation, () => ({
        message: `${nounOf({ location, name })} must be written as \`${sample}\`, found \`${clip(field.name)}\``,
        path: pathOf({ location, name }),
        expected: sample,
        actual: clip(field.name),
        primary: { at: outline.schemas[0] ?? this.#media.node, part: "key", label: "declared here" },
        help: "write the field in that notation, or set the one that the API reads",
      }));
    }
    return [...miswritten.keys()];
  }
}
