import type { Finding, Report } from "../errors/report.ts";
import type { Json } from "../json/value.ts";
import { type Check, Evaluated } from "./check.ts";
import type { Run, Scope } from "./run.ts";

/** A result that took more steps than this is remembered. Usual values stay below it, and so allocate nothing. */
const COSTLY_STEPS = 24;

interface Outcome {
  readonly valid: boolean;
  readonly scope: Scope;
  readonly findings: readonly Finding[] | undefined;
  readonly evaluated: Evaluated | undefined;
}

/**
 * Bounds the work of a check that can be reached with one value more than once. A check that meets the value that it is
 * already checking is in a loop, and adds nothing. A costly result is kept until the run ends, so each pair of check and
 * value is either cheap or worked out once, and no recursion takes exponential time.
 */
export function guard<Value extends Json>(run: Run, check: Check<Value>): Check<Value> {
  let current: Value | undefined;
  let outcomes: Map<Value, Outcome> | undefined;

  function remember(value: Value, outcome: Outcome): void {
    if (outcomes === undefined) run.atFinish(() => outcomes = undefined);
    (outcomes ??= new Map()).set(value, outcome);
  }

  return (value, report, evaluated) => {
    if (current === value) return true;
    const start = run.steps++;
    const known = outcomes?.get(value);
    if (known !== undefined && answers(known, run, report, evaluated)) return replay(known, report, evaluated);

    const outer = current;
    const ownReport = report?.fork();
    const ownEvaluated = evaluated && new Evaluated();
    let valid: boolean;
    current = value;
    try {
      valid = check(value, ownReport, ownEvaluated);
    } finally {
      current = outer;
    }
    const isCostly = run.steps - start > COSTLY_STEPS;
    if (!isCostly && report === undefined && evaluated === undefined) return valid;
    const outcome = { valid, scope: run.scope, findings: ownReport?.findings(), evaluated: ownEvaluated };
    if (isCostly) remember(value, outcome);
    return replay(outcome, report, evaluated);
  };
}

/** Whether an earlier outcome holds all that is asked for now. */
function answers(outcome: Outcome, run: Run, report: Report | undefined, evaluated: Evaluated | undefined): boolean {
  if (run.scopeMatters && outcome.scope !== run.scope) return false;
  if (!outcome.valid && report === undefined) return true;
  if (!outcome.valid && outcome.findings === undefined) return false;
  return evaluated === undefined || outcome.evaluated !== undefined;
}

function replay(outcome: Outcome, report: Report | undefined, evaluated: Evaluated | undefined): boolean {
  report?.adopt(outcome.findings ?? []);
  evaluated?.addFrom(outcome.evaluated);
  return outcome.valid;
}
