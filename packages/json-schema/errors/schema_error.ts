import type { JsonNode } from "../json/node.ts";
import type { Json } from "../json/value.ts";

/** One way in which a value breaks its schema. */
export interface SchemaError {
  /**
   * The keyword that failed. Besides JSON Schema's own: `false` for a false schema, `discriminator` for an unknown
   * tag, and `nesting` when the value and its schema are together too deep to check.
   */
  readonly keyword: string;
  /** The steps to the value at fault. An error about a `property` names the object that has or lacks it. */
  readonly path: readonly (string | number)[];
  /** `path` as a JSON Pointer. */
  readonly instancePointer: string;
  /** The keyword in the schema; its `parent` is that schema. For `false`, the schema itself. */
  readonly at: JsonNode;
  /**
   * What would do, as a rule the keyword's value. `type` gives a name or a list of names, `required` the missing name,
   * `additionalProperties` the declared names, `discriminator` the known tags, and a union a phrase for each variant.
   */
  readonly expected: Json;
  /** The value at `path`, or for `discriminator` the tag. */
  readonly found: Json;
  /** The property that is missing, forbidden, badly named or the tag. */
  readonly property?: string;
  /** For `oneOf` and `anyOf`: 0 when no variant stands out, 2 or more when several match. */
  readonly matches?: number;
}

/** An error before it is known where in the whole value it stands. */
export type Fault = Omit<SchemaError, "path" | "instancePointer">;

const CONTENT_KEYWORDS: ReadonlySet<string> = new Set([
  "contains",
  "exclusiveMaximum",
  "exclusiveMinimum",
  "format",
  "maxContains",
  "maximum",
  "maxItems",
  "maxLength",
  "maxProperties",
  "minContains",
  "minimum",
  "minItems",
  "minLength",
  "minProperties",
  "multipleOf",
  "nesting",
  "pattern",
  "uniqueItems",
]);

/** Whether a keyword judges what a value holds (its format, size or range) rather than its shape. */
export function isContentKeyword(keyword: string): boolean {
  return CONTENT_KEYWORDS.has(keyword);
}

/** Whether a fault leaves the value's shape right: one of content, a stray null, or too many matching variants. */
export function isMild({ keyword, found, matches = 0 }: Fault): boolean {
  return isContentKeyword(keyword) || (keyword === "type" && found === null) || matches > 1;
}
