import { forTerminal } from "../../diagnostics/escape.ts";
import type { Painter } from "../../diagnostics/style.ts";
import { plural } from "../../diagnostics/wording.ts";
import type { SessionReport } from "../session.ts";
import { LISTED_ISSUES, percent } from "./format.ts";

const LISTED_ENDPOINTS = 10;

/** The closing report for people. Its lists are cut short unless it is to be `complete`. */
export function reportLines(report: SessionReport, paint: Painter, complete: boolean): string[] {
  const { requestCount, failedCount, validityRate, categories, issues, unlistedCount, tested, untested } = report;
  const { bold, dim, green, red } = paint;
  const list = (items: readonly string[], most: number): string[] => {
    const shown = items.slice(0, complete ? undefined : most).map((item) => `  ${forTerminal(item)}`);
    const left = items.length - shown.length;
    return left === 0 ? shown : [...shown, dim(`  ... and ${left} more; \`--log-level full\` lists them all`)];
  };

  const validity = (failedCount === 0 ? green : red)(`${percent(validityRate)} structurally valid`);
  const lines = [
    "",
    `${bold("Session:")} ${plural(requestCount, "request")}${requestCount > 0 ? ` (${validity})` : ""}`,
  ];
  if (categories.size > 0) {
    lines.push(
      `${bold("Issues:")} ${Array.from(categories, ([category, count]) => `${count} ${category}`).join(", ")}`,
    );
  }
  const total = tested.length + untested.length;
  const share = total > 0 ? ` (${percent(tested.length / total)})` : "";
  lines.push(`${bold("Coverage:")} ${tested.length}/${total} endpoints${share}`);
  if (requestCount > 0 && untested.length > 0) lines.push("", bold("Untested:"), ...list(untested, LISTED_ENDPOINTS));
  if (issues.length > 0) {
    const described = issues.map(({ count, code, category, method, path, message }) =>
      `${count}× ${code} [${category}] ${method} ${path}: ${message}`
    );
    lines.push("", bold("Top issues:"), ...list(described, LISTED_ISSUES));
  }
  if (unlistedCount > 0) lines.push(dim(`  ${plural(unlistedCount, "further diagnostic")} counted but not kept`));
  return lines;
}
