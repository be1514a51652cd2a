import type { JsonObject } from "@steadfast/json-schema";
import { plural } from "../../diagnostics/wording.ts";
import { type Outcome, OUTCOMES } from "../../verify/outcome.ts";
import type { OperationResult, VerifyResult } from "../../verify/result.ts";

const LABELS: Readonly<Record<Outcome, string>> = {
  "conforms": "conforms",
  "breaks-contract": "breaks the contract",
  "needs-credentials": "needs credentials",
  "forbidden": "forbidden",
  "rejected-input": "rejected our input",
  "missing": "missing",
  "server-error": "server error",
  "unreachable": "unreachable",
  "skipped": "skipped",
};
/** Without `--show-all`, a list ends after this many lines. */
const MOST_LINES = 10;

/** The lines that close a run: the operations by class, what was left behind, and the coverage. */
export function summaryOf({ operations, coverage, leftBehind }: VerifyResult, showAll: boolean): string[] {
  const { checked, selected, total } = coverage;
  const digits = String(selected).length;
  const indented = (lines: readonly string[]): string[] => {
    const hidden = showAll || lines.length <= MOST_LINES + 1 ? 0 : lines.length - MOST_LINES;
    const rest = hidden === 0 ? [] : [`and ${hidden} more; \`--show-all\` shows them`];
    return [...lines.slice(0, lines.length - hidden), ...rest].map((line) => `${" ".repeat(digits + 6)}${line}`);
  };
  const classes = OUTCOMES.flatMap((outcome) => {
    const members = operations.filter((result) => result.outcome === outcome);
    if (members.length === 0) return [];
    const details = outcome === "conforms" && !showAll ? [] : linesOf(members, showAll);
    return [`  ${String(members.length).padStart(digits)}  ${LABELS[outcome]}`, ...indented(details)];
  });
  const percent = selected === 0 ? 0 : Math.floor(checked / selected * 100);
  const filtered = selected === total ? "" : `; the filters left out ${total - selected} more`;
  return [
    ...classes.length === 0 ? [] : ["", "Operations:", ...classes],
    ...leftBehind.length === 0 ? [] : ["Created and not deleted:", ...indented(leftBehind)],
    `Coverage: ${checked} of ${plural(selected, "operation")} checked (${percent}%)${filtered}`,
  ];
}

/** A line for each operation, or for all that share a reason; the most common reason first. */
function linesOf(results: readonly OperationResult[], showAll: boolean): string[] {
  const groups = Map.groupBy(results, ({ operation, reason }) => showAll ? operation : reason ?? operation);
  return [...groups.values()].sort((a, b) => b.length - a.length).map(([first, ...others]) => {
    const names = `${first?.operation}${others.length === 0 ? "" : ` and ${others.length} more`}`;
    return first?.reason === undefined ? names : `${names}: ${first.reason}`;
  });
}

/** What the JSON report says of a run besides its findings. */
export function factsOf({ operations, counts, coverage, leftBehind }: VerifyResult): JsonObject {
  return {
    coverage: { ...coverage },
    outcomes: { ...counts },
    leftBehind: [...leftBehind],
    operations: operations.map(({ operation, operationId, outcome, reason, request, status, diagnostics }) => ({
      operation,
      operationId: operationId ?? null,
      outcome,
      reason: reason ?? null,
      request: request ?? null,
      status: status ?? null,
      codes: [...new Set(diagnostics.map(({ code }) => code))],
    })),
  };
}
