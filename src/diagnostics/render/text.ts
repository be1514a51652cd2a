import { type Json, previewJson } from "@steadfast/json-schema";
import { BLAME } from "../blame.ts";
import type { Diagnostic, Label, Severity } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";
import { placeOf, pointerOf } from "../place.ts";
import { type Paint, type Painter, painter } from "../style.ts";
import { type Mark, renderSnippets } from "./snippet.ts";

export interface TextOptions {
  readonly color: boolean;
  /** Columns that a source line may take. */
  readonly width?: number;
}

/** A diagnostic, or a message like one that has no code and blames nobody, such as a fault in a settings file. */
export type Renderable = Pick<Diagnostic, "severity" | "message"> & Partial<Diagnostic>;

const DEFAULT_WIDTH = 120;
const LONGEST_VALUE = 200;

/** The colour that goes with a severity. */
export function severityPaint(severity: Severity, paint: Painter): Paint {
  return { error: paint.red, warning: paint.yellow, info: paint.cyan }[severity];
}

/** A diagnostic as a compiler would print it, without a final line break. */
export function renderDiagnostic(diagnostic: Renderable, { color, width = DEFAULT_WIDTH }: TextOptions): string {
  const { severity, code, message, primary, related = [] } = diagnostic;
  const paint = painter(color);
  const accent = severityPaint(severity, paint);
  const marks = [...markOf(primary, "^", accent), ...related.flatMap((label) => markOf(label, "-", paint.blue))];
  const gutter = Math.max(1, ...marks.map(({ place }) => String(place.range.line).length));
  const lead = `${" ".repeat(gutter)} ${paint.blue("=")}`;
  const facts = factsOf(diagnostic).flatMap(([name, text]) =>
    text ? [`${lead} ${paint.bold(name)}: ${forTerminal(text)}`] : []
  );
  const snippets = renderSnippets(marks, { paint, gutter, width });
  return [
    paint.bold(`${accent(code === undefined ? severity : `${severity}[${code}]`)}: ${forTerminal(message)}`),
    ...(facts.length === 0 ? snippets.slice(0, -1) : snippets),
    ...facts,
  ].join("\n");
}

function markOf(label: Label | undefined, underline: Mark["underline"], paint: Paint): Mark[] {
  const place = placeOf(label);
  return place === undefined ? [] : [{ place, label: label?.label, conceal: label?.conceal, underline, paint }];
}

function factsOf(diagnostic: Renderable): (readonly [name: string, text: string | undefined])[] {
  const { code, category, name, path, expected, actual, primary, help, notes = [] } = diagnostic;
  return [
    ["pointer", category && pointerOf(primary)],
    ["in", path],
    ["expected", typeof expected === "string" ? expected.slice(0, LONGEST_VALUE) : preview(expected)],
    ["found", isTypeName(actual) && [expected].flat().every(isTypeName) ? actual : preview(actual)],
    ["blame", category && BLAME[category]],
    // Only the codes of lint rules can be configured by name.
    ["rule", code?.startsWith("E1") ? name : undefined],
    ...notes.map((note) => ["note", note] as const),
    ["help", help],
  ];
}

/** A type error has types for both `expected` and `actual`, and in quotes the second would read as the value. */
function isTypeName(value: Json | undefined): value is string {
  return typeof value === "string" && /^(?:null|boolean|integer|number|string|array|object)$/.test(value);
}

function preview(value: Json | undefined): string | undefined {
  return value === undefined ? undefined : previewJson(value, LONGEST_VALUE);
}
