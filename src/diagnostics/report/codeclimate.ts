import type { Severity } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";
import { jsonText } from "./json.ts";
import { locateAll } from "./located.ts";
import type { Report, ReportContext } from "./report.ts";

const SEVERITIES: Readonly<Record<Severity, string>> = { error: "major", warning: "minor", info: "info" };

/** Code Climate issues in one array, which is how GitLab's code quality report takes them. */
export function render(report: Report, { root }: ReportContext): string {
  const issues = locateAll(report, root).map(({ diagnostic, region, fingerprint }) => ({
    type: "issue",
    check_name: diagnostic.name,
    description: forTerminal(`${diagnostic.code}: ${diagnostic.message}`),
    categories: [diagnostic.severity === "error" ? "Bug Risk" : "Clarity"],
    severity: SEVERITIES[diagnostic.severity],
    fingerprint,
    location: { path: region.path, lines: { begin: region.line, end: region.endLine } },
  }));
  return jsonText(issues, 2);
}
