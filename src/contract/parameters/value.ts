import { type Json, JsonSyntaxError, type Outline, parseJson } from "@steadfast/json-schema";
import type { Parameter } from "@steadfast/openapi";
import { clip } from "../../diagnostics/wording.ts";
import { nounOf, pathOf, type Subject } from "../blame/subject.ts";
import { brokenPercentEncoding, missingHeader, missingQueryParameter } from "../codes/http.ts";
import { missingProperty, pathParameterType, queryParameterType, wrongType } from "../codes/shape.ts";
import { coerceScalar, takesScalar } from "../decode/coerce.ts";
import type { Findings, Verdict } from "../findings.ts";
import { kindOf } from "../media_type.ts";
import { hasBrokenEscape } from "../percent.ts";
import type { RequestCheck } from "../request_check.ts";

/** A parameter, ready to be checked. */
export interface PreparedParameter {
  readonly parameter: Parameter;
  readonly subject: Subject;
  readonly outline: Outline;
}

/** The locations that have a code of their own for a fault. The others take that of a body's field. */
type CodesByLocation = Readonly<Partial<Record<Subject["location"], Verdict>>>;

const MISTYPED: CodesByLocation = { path: pathParameterType, query: queryParameterType };
const MISSING: CodesByLocation = { query: missingQueryParameter, header: missingHeader };

/** Checks a decoded value and hands it back. */
export function inspectParameter({ parameter, subject }: PreparedParameter, value: Json, check: RequestCheck): Json {
  if (parameter.schema !== undefined) check.inspect({ subject, schema: parameter.schema, value });
  return value;
}

/** Reads and checks a parameter that is described by `content`. Gives `undefined` if it cannot be read. */
export function checkContentParameter(
  prepared: PreparedParameter,
  text: string,
  check: RequestCheck,
): Json | undefined {
  const { parameter, subject, outline } = prepared;
  if (kindOf(parameter.content?.name) !== "json") {
    return takesScalar(outline) ? inspectParameter(prepared, coerceScalar(outline, text), check) : text;
  }
  try {
    return inspectParameter(prepared, parseJson(text, check.limits), check);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    check.findings.add(MISTYPED[subject.location] ?? wrongType, () => ({
      message: `${nounOf(subject)} must be JSON: ${error.message}`,
      path: pathOf(subject),
      expected: parameter.content?.name,
      actual: clip(text),
      primary: { at: parameter.content?.node ?? parameter.node, part: "key", label: "declared as JSON here" },
      help: "serialise the value as JSON",
    }));
    return undefined;
  }
}

/** Reports a parameter that is absent, if it is required. `sentInstead` is an undeclared name that resembles it. */
export function reportAbsent(
  { parameter, subject }: PreparedParameter,
  findings: Findings,
  sentInstead?: string,
): void {
  if (!parameter.required) return;
  findings.add(MISSING[subject.location] ?? missingProperty, () => ({
    message: `${subject.name === undefined ? "the required query" : `required ${nounOf(subject)}`} is missing`,
    path: pathOf(subject),
    primary: { at: parameter.node.child("required"), label: "required here" },
    help: sentInstead === undefined
      ? `send \`${parameter.name}\`, or make it optional in the spec`
      : `the request has \`${clip(sentInstead)}\`; did you mean \`${parameter.name}\`?`,
  }));
}

/** Reports a required list that came under its bare name, where the API reads only `name[]`. */
export function reportUnbracketed({ parameter, subject }: PreparedParameter, findings: Findings): void {
  const { name } = parameter;
  findings.add(missingQueryParameter, () => ({
    message: `required ${nounOf(subject)} must be sent as \`${name}[]\`, found \`${name}\``,
    path: pathOf(subject),
    expected: `${name}[]`,
    actual: name,
    primary: { at: parameter.node.child("required"), label: "required here" },
    help: "add the brackets, or set the array format that the API reads",
  }));
}

/** Reports text with a stray `%`. */
export function reportBrokenEscape(subject: Subject, encoded: string, findings: Findings): void {
  if (!hasBrokenEscape(encoded)) return;
  findings.add(brokenPercentEncoding, () => ({
    message: `${nounOf(subject)} has a \`%\` that two hex digits do not follow`,
    path: pathOf(subject),
    actual: clip(encoded),
    help: "percent-encode the value, so that `%` becomes `%25`",
  }));
}
