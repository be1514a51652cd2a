import {
  describeError,
  type Direction,
  foreignSyntaxIn,
  isJsonObject,
  isNumeric,
  type Json,
  type JsonNode,
  jsonTypeOf,
  outlineOf,
  parseNumber,
  type SchemaEngine,
  type SchemaError,
} from "@steadfast/json-schema";
import { didYouMean, nearest } from "../../diagnostics/suggest.ts";
import type { Finding, RuleContext } from "../rule.ts";
import { listOf } from "../wording.ts";
import { contradictionOf, propertyClashesOf } from "./contradiction.ts";
import { undefinedRequiredNames } from "./defined_names.ts";
import { missingTargets } from "./mapping.ts";
import { isObscured } from "./soundness.ts";
import { isNullable, mistypedMembers } from "./types.ts";

/** A place in an example or a default where it breaks its schema. */
export interface Breach {
  /** The faulty value itself. */
  readonly at: JsonNode;
  readonly error: SchemaError;
  /** Further properties that the same object lacks. */
  readonly alsoMissing: string[];
}

type Context = Pick<RuleContext, "spec" | "follow">;

/** More in one value are a sign that it was written for another schema, and tell nothing new. */
const MOST_BREACHES = 5;
const MOST_ERRORS = 50;

/** The keywords that any value of the stated type meets. */
const LENIENT = new Set(["type", "title", "description", "default", "example", "examples", "nullable", "deprecated"]);

/**
 * Where a value breaks a schema, once for each faulty place, and leaving out what a fault of the schema explains.
 * With no direction, the value may be meant for either.
 */
export function breachesOf(
  value: JsonNode,
  schema: JsonNode,
  direction: Direction | undefined,
  context: Context,
): Breach[] {
  if (plainlyFits(value.value ?? null, schema.value)) return [];
  const breaches = new Map<string, Breach>();
  for (const error of errorsOf(value.value ?? null, schema, direction, context.spec.schemas)) {
    if (breaches.size === MOST_BREACHES) break;
    if (isFaultOfSchema(error, schema, context)) continue;
    const { keyword, property, path } = error;
    const isMissing = keyword === "required" || keyword === "dependentRequired";
    const place = value.descendant(path);
    const at = property !== undefined && !isMissing && place.child(property).exists ? place.child(property) : place;
    const known = breaches.get(at.pointer);
    if (known === undefined) breaches.set(at.pointer, { at, error, alsoMissing: [] });
    else if (isMissing && known.error.keyword === keyword && property !== undefined) {
      if (property !== known.error.property && !known.alsoMissing.includes(property)) known.alsoMissing.push(property);
    }
  }
  return withoutMisspeltTwice([...breaches.values()]);
}

/** Spares the usual default or example, a scalar of a schema with only `type` and `enum`, a validator of its own. */
function plainlyFits(value: Json, keywords: Json | undefined): boolean {
  if (typeof value === "object" || !isJsonObject(keywords) || keywords.type !== jsonTypeOf(value)) return false;
  return Object.entries(keywords).every(([name, argument]) =>
    name === "enum" ? Array.isArray(argument) && argument.includes(value) : LENIENT.has(name) || name.startsWith("x-")
  );
}

function errorsOf(
  value: Json,
  schema: JsonNode,
  direction: Direction | undefined,
  engine: SchemaEngine,
): SchemaError[] {
  const errorsAs = (direction: Direction): SchemaError[] => {
    const validator = engine.compile(schema, direction);
    return validator.test(value) ? [] : validator.explain(value, MOST_ERRORS);
  };
  if (direction !== undefined) return errorsAs(direction);
  const asResponse = errorsAs("response");
  if (asResponse.length === 0) return asResponse;
  const keyOf = ({ instancePointer, keyword, property }: SchemaError): string =>
    `${instancePointer} ${keyword} ${property}`;
  const asRequest = new Set(errorsAs("request").map(keyOf));
  return asResponse.filter((error) => asRequest.has(keyOf(error)));
}

function isFaultOfSchema(error: SchemaError, root: JsonNode, context: Context): boolean {
  const engine = context.spec.schemas;
  const { keyword, path, property, at, found } = error;
  // Sending such a property the other way is only advised against.
  if (keyword === "readOnly" || keyword === "writeOnly") return true;
  if (keyword === "pattern" && foreignSyntaxIn(at.string ?? "") !== undefined) return true;
  let outline = outlineOf(engine, root);
  const around: JsonNode[] = [];
  for (const step of path) {
    for (const node of outline.nodes) if (node.child("allOf").exists) around.push(node);
    outline = typeof step === "number" ? outline.item(step) : outline.member(step);
  }
  const holder = at.parent;
  const schemas = [...outline.schemas, ...outline.nodes];
  if (found === null && schemas.some(({ value }) => isNullable(value))) return true;
  if (holder === undefined || keyword === "false") return false;
  if (isObscured(outline, context) || isObscured(outlineOf(engine, holder), context)) return true;
  const isListing = keyword === "enum" || keyword === "const";
  if (mistypedMembers(engine, holder).some(({ value }) => isListing || value === found)) return true;
  if (keyword === "discriminator" && missingTargets(holder.child("discriminator"), context.spec).length > 0) {
    return true;
  }
  if (keyword === "required" && undefinedRequiredNames(holder, context).some(({ string }) => string === property)) {
    return true;
  }
  if (around.some((schema) => path.some((step) => propertyClashesOf(engine, schema).has(String(step))))) return true;
  return [holder, ...schemas, ...around].some((schema) => contradictionOf(engine, schema) !== undefined);
}

/** A misspelt name is both unknown and missing. The unknown one is the place to mend. */
function withoutMisspeltTwice(breaches: readonly Breach[]): Breach[] {
  return breaches.filter(({ error, alsoMissing }) => {
    if (error.keyword !== "required" || alsoMissing.length > 0) return true;
    return !breaches.some(({ error: other }) =>
      other.keyword === "additionalProperties" && other.instancePointer === error.instancePointer &&
      nearest(other.property ?? "", [error.property ?? ""]) !== undefined
    );
  });
}

/** A breach in words. `subject` names the whole value, as in "the example". */
export function describeBreach(subject: string, { at, error, alsoMissing }: Breach): Finding<never> {
  const { path, keyword, property = "" } = error;
  const predicate = alsoMissing.length === 0
    ? describeError(error)
    : `lacks required properties ${listOf([property, ...alsoMissing], "and")}`;
  const isName = ["additionalProperties", "unevaluatedProperties", "propertyNames"].includes(keyword);
  return {
    message: `${path.length === 0 ? subject : `\`${path.join(".")}\` in ${subject}`} ${predicate}`,
    at,
    part: isName ? "key" : undefined,
    related: [{ at: error.at, label: "the schema asks for it here" }],
    help: helpFor(error),
  };
}

function helpFor({ keyword, found, at, property = "" }: SchemaError): string | undefined {
  if (isJsonObject(found) && typeof found.$ref === "string") {
    return "write the value out: a `$ref` inside data is not followed";
  }
  if (keyword === "enum" && typeof found === "string") return didYouMean(found, at.strings);
  if (keyword === "additionalProperties") {
    return didYouMean(property, at.parent?.child("properties").members().map(({ key }) => key) ?? []);
  }
  if (keyword === "required" && isJsonObject(found)) {
    const unknown = Object.keys(found).filter((name) => !at.parent?.child("properties").child(name).exists);
    const misspelt = nearest(property, unknown);
    return misspelt === undefined ? undefined : `rename \`${misspelt}\` to \`${property}\``;
  }
  if (keyword !== "type") return undefined;
  if (at.value === "string" && (isNumeric(found) || typeof found === "boolean")) return "put the value in quotes";
  if (typeof found !== "string") return undefined;
  if (at.value === "object" || at.value === "array") {
    return /^\s*[[{]/.test(found) ? "write it as data, not as JSON text" : undefined;
  }
  const isQuoted = at.value === "boolean" ? /^(?:true|false)$/.test(found) : parseNumber(found) !== undefined;
  return isQuoted ? "remove the quotes" : undefined;
}
