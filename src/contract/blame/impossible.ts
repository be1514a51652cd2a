import {
  type Contradiction,
  type Direction,
  findContradiction,
  foreignSyntaxIn,
  isJsonObject,
  type JsonNode,
  type Outline,
  type SchemaEngine,
  type SchemaError,
} from "@steadfast/json-schema";
import { type Findings, specFault, type Verdict } from "../findings.ts";
import { outlinesAlong } from "./evidence.ts";
import { type Inspected, nounOf, pathOf, type Subject } from "./subject.ts";

const IMPOSSIBLE_SCHEMA: Verdict = specFault(
  "E1012",
  "impossible-schema",
  "No value satisfies the schema, so neither side could have done better.",
);

const FOREIGN_PATTERN: Verdict = specFault(
  "E1164",
  "valid-pattern",
  "The pattern does not mean what it was written to mean, so a miss says nothing of the value.",
);

/** A schema that may admit no value, and how many steps of the error's path lead to that value. */
interface Suspect {
  readonly schema: JsonNode | undefined;
  readonly depth: number;
}

/** Files the error against the spec if no value that was meant could have avoided it. Each such schema is reported once. */
export function blameSpec(
  engine: SchemaEngine,
  error: SchemaError,
  inspected: Inspected,
  direction: Direction,
  reported: Set<string>,
  findings: Findings,
): boolean {
  const { subject } = inspected;
  if (blamePattern(error, subject, reported, findings)) return true;
  for (const { schema, depth } of suspectsOf(engine, error, outlinesAlong(engine, inspected, error.path))) {
    const contradiction = schema && findContradiction(engine, schema, direction);
    if (contradiction === undefined || !concerns(contradiction, error, depth)) continue;
    if (reported.has(contradiction.at.id)) return true;
    reported.add(contradiction.at.id);
    const tokens = error.path.slice(0, depth);
    findings.add(IMPOSSIBLE_SCHEMA, () => ({
      message: `no value of ${nounOf(subject, tokens)} can satisfy the spec: ${contradiction.message}`,
      path: pathOf(subject, tokens),
      primary: { at: contradiction.at },
      related: contradiction.related.map((at) => ({ at, label: "conflicts with this" })),
      help: "correct the schema",
    }));
    return true;
  }
  return false;
}

function blamePattern(
  { keyword, at, path }: SchemaError,
  subject: Subject,
  reported: Set<string>,
  findings: Findings,
): boolean {
  const foreign = keyword === "pattern" ? foreignSyntaxIn(at.string ?? "") : undefined;
  if (foreign === undefined) return false;
  if (reported.has(at.id)) return true;
  reported.add(at.id);
  findings.add(FOREIGN_PATTERN, () => ({
    message: `${nounOf(subject, path)} cannot be held to its pattern: ${foreign.effect}`,
    path: pathOf(subject, path),
    primary: { at },
    help: foreign.repair,
  }));
  return true;
}

/** From the value at fault outwards. */
function* suspectsOf(engine: SchemaEngine, error: SchemaError, along: readonly Outline[]): Generator<Suspect> {
  const { keyword, path, property } = error;
  const soleSchema = (depth: number): JsonNode | undefined =>
    along[depth]?.schemas.length === 1 ? along[depth].schemas[0] : undefined;
  // `false` and `not: {}` are how a spec forbids an optional value, so there they are meant.
  if (path.length === 0 || (keyword !== "false" && keyword !== "not")) {
    yield { schema: error.at.parent, depth: path.length };
    yield { schema: soleSchema(path.length), depth: path.length };
    // The members of an `allOf` may clash over an optional property, which shows once it is taken as required.
    const name = path.at(-1);
    if (typeof name === "string" && soleSchema(path.length) === undefined) {
      yield { schema: requiring(engine, soleSchema(path.length - 1), name), depth: path.length };
    }
    if (keyword === "additionalProperties" && property !== undefined && along.at(-1)?.property(property)) {
      yield { schema: requiring(engine, soleSchema(path.length), property), depth: path.length };
    }
  }
  for (let depth = path.length - 1; depth >= 0; depth--) yield { schema: soleSchema(depth), depth };
}

/** The schema, as an object that must have this property. */
function requiring(engine: SchemaEngine, schema: JsonNode | undefined, name: string): JsonNode | undefined {
  const own = schema && !engine.refSiblingsApply ? engine.target(schema) ?? schema : schema;
  if (own === undefined || !isJsonObject(own.value)) return undefined;
  return own.withValue({ ...own.value, type: "object", required: [...own.child("required").strings, name] });
}

/** A contradiction excuses the keywords that make it, and whatever else is said of the very same value. */
function concerns(contradiction: Contradiction, error: SchemaError, depth: number): boolean {
  const keyword = `${error.at.id}/`;
  const involved = [contradiction.at, ...contradiction.related].some(({ id }) => `${id}/`.startsWith(keyword));
  return involved || (depth === error.path.length && (!isJsonObject(error.found) || error.property !== undefined));
}
