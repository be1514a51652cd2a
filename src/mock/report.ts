import { type Json, type JsonObject, previewJson } from "@steadfast/json-schema";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { forHeader } from "../diagnostics/escape.ts";
import type { Limits } from "../limits.ts";

/** Three headers each. Python's HTTP client refuses a response of more than 100 headers. */
const MOST_IN_HEADERS = 20;
const LONGEST_HEADER_VALUE = 400;
/** The colon, space and line end of a header line. */
const LINE_OVERHEAD = 4;
/** A refused value can be as large as the request, and is not sent back whole. */
const LONGEST_QUOTED_VALUE = 2000;

/** The verdict on a request that has no diagnostics. */
export const VALID_REQUEST_HEADERS = { "x-steady-request-valid": "true", "x-steady-error-count": "0" } as const;

/** Whether the client is to blame for any of these. */
export function blamesSdk(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ category }) => category === "sdk-issue");
}

/** The verdict on a request, and as many of its diagnostics as fit. The count is always of them all. */
export function verdictHeaders(diagnostics: readonly Diagnostic[], limits: Limits): Record<string, string> {
  const headers: Record<string, string> = {
    "x-steady-request-valid": String(!blamesSdk(diagnostics)),
    "x-steady-error-count": String(diagnostics.length),
  };
  let room = limits.diagnosticHeaderBytes;
  for (const [index, { code, path = "", message }] of diagnostics.slice(0, MOST_IN_HEADERS).entries()) {
    const lines = Object.entries({ code, path, message })
      .map(([part, text]) => [`x-steady-error-${index + 1}-${part}`, shortHeaderValue(text)] as const);
    for (const [name, value] of lines) room -= name.length + value.length + LINE_OVERHEAD;
    if (room < 0) break;
    for (const [name, value] of lines) headers[name] = value;
  }
  return headers;
}

function shortHeaderValue(text: string): string {
  const escaped = forHeader(text.slice(0, LONGEST_HEADER_VALUE + 1));
  return escaped.length <= LONGEST_HEADER_VALUE ? escaped : `${escaped.slice(0, LONGEST_HEADER_VALUE - 3)}...`;
}

/** The body of a refusal that lists what is wrong with the request. */
export function rejectionBody(error: string, diagnostics: readonly Diagnostic[]): JsonObject {
  return { error, steady: { valid: !blamesSdk(diagnostics), errors: diagnostics.map(listedError) } };
}

/** The body of a 404 or 405. */
export function unroutedBody(diagnostics: readonly Diagnostic[], allowedMethods: readonly string[]): JsonObject {
  const [cause] = diagnostics;
  const fallback = allowedMethods.length > 0
    ? `use one of ${allowedMethods.join(", ")}`
    : "see /_x-steady/spec for the paths that are served";
  return { error: cause?.message ?? "no such operation", suggestion: cause?.help ?? fallback };
}

function listedError(diagnostic: Diagnostic): JsonObject {
  const { code, severity, category, path = "", message, expected, actual, attribution, help } = diagnostic;
  const error: JsonObject = { code, severity, category, path, message };
  if (expected !== undefined) error.expected = quoted(expected);
  if (actual !== undefined) error.actual = quoted(actual);
  error.attribution = { confidence: attribution?.confidence ?? 1, reasoning: [...attribution?.reasoning ?? []] };
  if (help !== undefined) error.suggestion = help;
  return error;
}

function quoted(value: Json): Json {
  const preview = previewJson(value, LONGEST_QUOTED_VALUE);
  return preview.endsWith("…") ? preview : value;
}
