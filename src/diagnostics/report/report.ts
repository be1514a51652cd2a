import type { JsonObject } from "@steadfast/json-schema";
import type { CodeEntry, Diagnostic, Severity } from "../diagnostic.ts";

/** One thing that was checked, such as a spec, and what was found. */
export interface Subject {
  readonly name: string;
  /** The URL of the file to which a finding without a place of its own belongs. */
  readonly uri: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Measures for the JSON report, such as coverage. */
  readonly facts?: JsonObject;
}

/** The outcome of a run, as every format takes it. */
export interface Report {
  readonly subjects: readonly Subject[];
  /** Whether a finding fails the run. */
  fails(diagnostic: Diagnostic): boolean;
  /** Lines for people, such as a score. */
  readonly remarks: readonly string[];
}

/** What the formats for CI need to know besides. */
export interface ReportContext {
  /** The URL of the repository's folder, from which files are named. */
  readonly root: string;
  /** The documentation of a code. */
  explain(code: string): readonly CodeEntry[];
}

/** The findings of all subjects. */
export function diagnosticsOf(report: Report): Diagnostic[] {
  return report.subjects.flatMap(({ diagnostics }) => diagnostics);
}

/** How many findings there are of each severity. */
export function countBySeverity(diagnostics: readonly Diagnostic[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}
