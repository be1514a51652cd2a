import type { Json } from "@steadfast/json-schema";
import type { Diagnostic as Finding } from "../diagnostics/diagnostic.ts";
import { placeOf, pointerOf } from "../diagnostics/place.ts";
import { copyAsJson } from "./json.ts";

/** A place in a spec. Lines and columns count from 1; for a spec given as an object, in its indented JSON. */
export interface SpecLocation {
  /** The file's path from the working directory, or its URL. */
  readonly file: string;
  /** The line where it starts. */
  readonly line: number;
  /** The column where it starts. */
  readonly column: number;
  /** The JSON Pointer within the file, as in `#/paths/~1books/get`. Absent where the text could not be parsed. */
  readonly pointer?: string;
}

/** One finding about a spec, a request or a response. */
export interface Diagnostic {
  /** As in `E3008`. `steadfast explain CODE` describes it. */
  readonly code: string;
  /** The name that goes with the code; for a lint finding, its rule. */
  readonly name: string;
  /** How much it matters. */
  readonly severity: "error" | "warning" | "info";
  /** Who is to blame. A request is invalid when it has an `sdk-issue`, and a response when it has a `server-issue`. */
  readonly category: "spec-issue" | "sdk-issue" | "server-issue" | "content-note" | "ambiguous" | "setup-issue";
  /** The fault, in one line. */
  readonly message: string;
  /** The part of the request or response, as in `query.limit` or `body.tags.1`. */
  readonly path?: string;
  /** What the spec asks for. */
  readonly expected?: Json;
  /** What was found. */
  readonly actual?: Json;
  /** An edit that mends it. */
  readonly help?: string;
  /** The part of the spec that it is about. */
  readonly location?: SpecLocation;
}

/** A finding as plain data, which shares nothing with the spec or the request. */
export function plainDiagnostic(finding: Finding): Diagnostic {
  const { code, name, severity, category, message, path, expected, actual, help, primary } = finding;
  const place = placeOf(primary);
  const pointer = pointerOf(primary);
  return {
    code,
    name,
    severity,
    category,
    message,
    ...path !== undefined && { path },
    ...expected !== undefined && { expected: copyAsJson(expected) },
    ...actual !== undefined && { actual: copyAsJson(actual) },
    ...help !== undefined && { help },
    ...place && {
      location: {
        file: place.file.name,
        line: place.range.line,
        column: place.range.column,
        ...pointer && { pointer },
      },
    },
  };
}
