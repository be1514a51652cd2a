import { annotation } from "../render/github.ts";
import { linesOf, locateAll, type Region } from "./located.ts";
import type { Report, ReportContext } from "./report.ts";

/** A GitHub Actions annotation for each finding. */
export function render(report: Report, { root }: ReportContext): string {
  return locateAll(report, root).map(({ diagnostic, region, related }) => {
    const { path, line, endLine, column, endColumn } = region;
    // GitHub takes columns only for an annotation within one line.
    const columns = line === endLine ? { col: column, endColumn } : {};
    const title = `${diagnostic.code} ${diagnostic.name}`;
    const lines = [...linesOf(diagnostic), ...related.map(({ region, label }) => `${label}: ${show(region)}`)];
    return `${annotation(diagnostic.severity, lines, { title, file: path, line, endLine, ...columns })}\n`;
  }).join("");
}

function show({ path, line, column }: Region): string {
  return `${path}:${line}:${column}`;
}
