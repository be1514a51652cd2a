import { JsonNode } from "@steadfast/json-schema";
import { locate, type Span } from "@steadfast/openapi";
import type { Label } from "./diagnostic.ts";

/** Lines and columns, counted from 1, in code points. The end is the first character after the range. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Place extends Span {
  readonly range: Range;
}

/** The text that a label marks. Nothing for a node that stands in no file. */
export function spanOf(label: Label | undefined): Span | undefined {
  if (label === undefined) return undefined;
  const { at, part } = label;
  const isCollection = at instanceof JsonNode && typeof at.value === "object" && at.value !== null;
  return locate(at, part ?? (isCollection ? "key" : "value"));
}

/** Where a label stands in its file. */
export function placeOf(label: Label | undefined): Place | undefined {
  const span = spanOf(label);
  if (span === undefined) return undefined;
  const { file } = span;
  const end = file.positionAt(span.end);
  return { ...span, range: { ...file.positionAt(span.start), endLine: end.line, endColumn: end.column } };
}

/** A place as editors and terminals link it. */
export function formatPlace({ file, range: { line, column } }: Place): string {
  return `${file.name}:${line}:${column}`;
}

/** A label's JSON Pointer within its file, as Steady prints it: after a `#`, and not percent-encoded. */
export function pointerOf(label: Label | undefined): string | undefined {
  return label?.at instanceof JsonNode ? `#${label.at.pointer}` : undefined;
}
