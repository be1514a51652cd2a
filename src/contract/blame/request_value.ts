import { evaluate } from "@steadfast/json-pointer";
import { isJsonObject, type Outline, type SchemaEngine, type SchemaError } from "@steadfast/json-schema";
import { didYouMean, MOST_CANDIDATES, nearest } from "../../diagnostics/suggest.ts";
import { clip } from "../../diagnostics/wording.ts";
import type { Findings } from "../findings.ts";
import { classify, isAbsence } from "./classify.ts";
import { errorsOf, evidenceOf, outlinesAlong } from "./evidence.ts";
import { adviceFor } from "./advice.ts";
import { blameSpec } from "./impossible.ts";
import type { Inspected } from "./subject.ts";
import { requiresUndefined, UNDEFINED_PROPERTY, undefinedPropertyDetails } from "./undefined_property.ts";

/** Holds a value of a request to its schema, and files one finding for each cause of failure. */
export function blameRequestValue(
  engine: SchemaEngine,
  inspected: Inspected,
  strictOneOf: boolean,
  findings: Findings,
): void {
  const errors = errorsOf(engine, inspected, "request", findings.capacity);
  if (!errors.some((error) => findings.hasRoomFor(classify(error, inspected.subject, strictOneOf)))) return;
  const outlines = new Map(errors.map((error) => [error, outlinesAlong(engine, inspected, error.path)]));
  const misspellings = misspellingsOf(outlines, inspected);
  const impossible = new Set<string>();
  for (const [error, along] of outlines) {
    if (blameSpec(engine, error, inspected, "request", impossible, findings)) continue;
    if (requiresUndefined(engine, error, along.at(-1))) {
      findings.add(UNDEFINED_PROPERTY, () => undefinedPropertyDetails(error, inspected));
      continue;
    }
    const isExplained = !isAbsence(error) && error.property !== undefined &&
      errors.some((other) =>
        other.instancePointer === error.instancePointer && misspellings.get(other) === error.property
      );
    if (isExplained) continue;
    const misspelt = misspellings.get(error);
    const verdict = classify(error, inspected.subject, strictOneOf);
    findings.add(verdict, () => ({
      ...evidenceOf(error, inspected),
      help: misspelt === undefined
        ? suggestionFor(error, along.at(-1)) ?? adviceFor(error, inspected.subject, engine.dialect)
        : `the request has \`${clip(misspelt)}\`; did you mean \`${error.property}\`?`,
      reasoning: [`The value breaks \`${error.keyword}\` at #${error.at.pointer}.`],
    }));
  }
}

/** For each absent property: the undeclared one that was sent in its place, if any. */
function misspellingsOf(
  outlines: ReadonlyMap<SchemaError, readonly Outline[]>,
  { value }: Inspected,
): Map<SchemaError, string | undefined> {
  const misspellings = new Map<SchemaError, string | undefined>();
  const undeclaredByObject = new Map<object, string[]>();
  for (const [error, along] of outlines) {
    const object = isAbsence(error) ? evaluate(value, error.path) : undefined;
    const { property } = error;
    if (!isJsonObject(object) || property === undefined) continue;
    const undeclared = undeclaredByObject.get(object) ??
      Object.keys(object).filter((name) => along.at(-1)?.property(name) === undefined).slice(0, MOST_CANDIDATES);
    undeclaredByObject.set(object, undeclared);
    const nested = undeclared.find((name) => name.startsWith(`${property}[`) || name.startsWith(`${property}.`));
    misspellings.set(error, nested ?? nearest(property, undeclared));
  }
  return misspellings;
}

function suggestionFor(error: SchemaError, outline: Outline | undefined): string | undefined {
  const { keyword, property, found, expected } = error;
  if (keyword === "additionalProperties" || keyword === "unevaluatedProperties") {
    return didYouMean(property ?? "", outline?.propertyNames ?? []);
  }
  if (typeof found !== "string" || !["enum", "const", "discriminator", "oneOf", "anyOf"].includes(keyword)) {
    return undefined;
  }
  const listed = keyword.endsWith("Of") ? outline?.enumValues ?? [] : Array.isArray(expected) ? expected : [expected];
  return didYouMean(found, listed.slice(0, MOST_CANDIDATES).filter((value) => typeof value === "string"));
}
