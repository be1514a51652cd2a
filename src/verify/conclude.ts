import { JsonNode, stringifyJson } from "@steadfast/json-schema";
import { diagnose } from "../contract/findings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { quoteList } from "../diagnostics/wording.ts";
import { isError } from "./answer/classify.ts";
import { VERIFY_CODES as codes } from "./codes.ts";
import type { Outcome } from "./outcome.ts";
import type { OperationResult, VerifyResult } from "./result.ts";

/** These have their cause outside any one operation. */
const SHARED_CAUSES = [codes.unreachable, codes.needsCredentials, codes.rateLimited].map(({ code }) => code);

/** What is known at the end of a run, besides each operation's result. */
export interface Ending {
  /** How many operations the spec has. */
  readonly total: number;
  readonly leftBehind: readonly string[];
  /** Why operations were left untried, if any were. */
  readonly cutShort: string | undefined;
}

/** Sums up a run. */
export function conclude(
  operations: readonly OperationResult[],
  { total, leftBehind, cutShort }: Ending,
): VerifyResult {
  const counts: Record<Outcome, number> = {
    "conforms": 0,
    "breaks-contract": 0,
    "needs-credentials": 0,
    "forbidden": 0,
    "rejected-input": 0,
    "missing": 0,
    "server-error": 0,
    "unreachable": 0,
    "skipped": 0,
  };
  for (const { outcome } of operations) counts[outcome]++;
  const checked = counts.conforms + counts["breaks-contract"];
  const diagnostics = mergeCauses(operations);
  if (cutShort !== undefined) {
    diagnostics.push(diagnose(codes.cutShort, { message: `the run ended early: ${cutShort}` }));
  }
  if (checked === 0 && !diagnostics.some(isError)) {
    const why = total === 0 ? "the spec has no operations" : "the filters leave no operation";
    const message = `nothing could be checked${operations.length === 0 ? `: ${why}` : ""}`;
    diagnostics.push(diagnose(codes.nothingChecked, { message }));
  }
  const coverage = { checked, selected: operations.length, total };
  return { passed: !diagnostics.some(isError), operations, counts, coverage, diagnostics, leftBehind };
}

/** One finding for each cause, named after the first operation that shows it. */
function mergeCauses(results: readonly OperationResult[]): Diagnostic[] {
  const causes = new Map<string, { first: Diagnostic; operations: Set<string> }>();
  for (const { operation, diagnostics } of results) {
    for (const diagnostic of diagnostics) {
      const key = causeOf(diagnostic, operation);
      const cause = causes.get(key) ?? { first: diagnostic, operations: new Set() };
      causes.set(key, cause);
      cause.operations.add(operation);
    }
  }
  return [...causes.values()].map(({ first, operations: [name, ...others] }) => ({
    ...first,
    message: `\`${name}\`: ${first.message}`,
    notes: [...first.notes ?? [], ...others.length === 0 ? [] : [`also in ${quoteList(others, 3)}`]],
  }));
}

function causeOf({ code, message, primary, path = "", actual = null }: Diagnostic, operation: string): string {
  if (SHARED_CAUSES.includes(code)) return `${code} ${message}`;
  const place = code.startsWith("E7") || !(primary?.at instanceof JsonNode) ? operation : primary.at.id;
  return stringifyJson([code, place, path.split(".").at(-1) ?? "", actual]);
}
