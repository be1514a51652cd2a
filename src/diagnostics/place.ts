import { JsonNode } from "@steadfast/json-schema";
import { locate, type SourceFile } from "@steadfast/openapi";
import type { Label } from "./diagnostic.ts";

/** A label's place in lines and columns, counted from 1. The end is the first character after it. */
export interface Place {
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Where a label stands in its file. Nothing for a spec that was given as a value. */
export function placeOf(label: Label | undefined): Place | undefined {
  const span = label && locate(label.at, label.part);
  if (span === undefined) return undefined;
  const { file } = span;
  const end = file.positionAt(span.end);
  return { file, ...file.positionAt(span.start), endLine: end.line, endColumn: end.column };
}

/** A place as editors and terminals link it. */
export function formatPlace({ file, line, column }: Place): string {
  return `${file.name}:${line}:${column}`;
}

/** A label's JSON Pointer within its file, as Steady prints it: after a `#`, and not percent-encoded. */
export function pointerOf(label: Label | undefined): string | undefined {
  return label?.at instanceof JsonNode ? `#${label.at.pointer}` : undefined;
}
