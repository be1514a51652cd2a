import { type Json, stringifyJson } from "@steadfast/json-schema";
import { forJsonLog } from "../escape.ts";
import { diagnosticToJson } from "../render/json.ts";
import { countBySeverity, diagnosticsOf, type Report } from "./report.ts";

/** Raised only when a reader of the earlier shape would be misled. */
const FORMAT_VERSION = 1;

/** A value as the text of a JSON file. */
export function jsonText(value: Json, indent?: number): string {
  return `${forJsonLog(stringifyJson(value, indent))}\n`;
}

/** One object on one line, so that it also reads as a line of a JSON log. */
export function render(report: Report): string {
  const diagnostics = diagnosticsOf(report);
  return jsonText({
    version: FORMAT_VERSION,
    passed: !diagnostics.some(report.fails),
    counts: countBySeverity(diagnostics),
    checked: report.subjects.map(({ name, diagnostics, facts }) => {
      return { name, counts: countBySeverity(diagnostics), ...facts };
    }),
    diagnostics: diagnostics.map(diagnosticToJson),
  });
}
