import { evaluate } from "@steadfast/json-pointer";
import { isJsonObject, type Outline, type SchemaEngine, type SchemaError } from "@steadfast/json-schema";
import { didYouMean, nearest } from "../../diagnostics/suggest.ts";
import type { Findings } from "../findings.ts";
import { classify, isAbsence } from "./classify.ts";
import { errorsOf, evidenceOf, outlinesAlong } from "./evidence.ts";
import { adviceFor } from "./advice.ts";
import { blameSpec } from "./impossible.ts";
import { clip, type Inspected } from "./subject.ts";

/** Holds a value of a request to its schema, and files one finding for each cause of failure. */
export function blameRequestValue(
  engine: SchemaEngine,
  inspected: Inspected,
  strictOneOf: boolean,
  findings: Findings,
): void {
  const errors = errorsOf(engine, inspected, "request", findings.capacity);
  if (errors.length === 0) return;
  const outlines = new Map(errors.map((error) => [error, outlinesAlong(engine, inspected, error.path)]));
  const misspellings = new Map(errors.map((error) => [error, misspellingOf(error, inspected, outlines.get(error))]));
  const impossible = new Set<string>();
  for (const [error, along] of outlines) {
    if (blameSpec(engine, error, inspected, "request", impossible, findings)) continue;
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

/** For an absent property: the undeclared one that was sent in its place, if any. */
function misspellingOf(error: SchemaError, { value }: Inspected, along: readonly Outline[] = []): string | undefined {
  const object = isAbsence(error) ? evaluate(value, error.path) : undefined;
  const { property } = error;
  if (!isJsonObject(object) || property === undefined) return undefined;
  const undeclared = Object.keys(object).filter((name) => along.at(-1)?.property(name) === undefined);
  return undeclared.find((name) => name.startsWith(`${property}[`) || name.startsWith(`${property}.`)) ??
    nearest(property, undeclared);
}

function suggestionFor(error: SchemaError, outline: Outline | undefined): string | undefined {
  const { keyword, property, found, expected } = error;
  if (keyword === "additionalProperties" || keyword === "unevaluatedProperties") {
    return didYouMean(property ?? "", outline?.propertyNames ?? []);
  }
  if (typeof found !== "string" || !["enum", "const", "discriminator", "oneOf", "anyOf"].includes(keyword)) {
    return undefined;
  }
  const listed = keyword.endsWith("Of") ? outline?.enumValues ?? [] : [expected].flat();
  return didYouMean(found, listed.filter((value) => typeof value === "string"));
}
