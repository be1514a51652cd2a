import type { Spec } from "@steadfast/openapi";
import { RULES } from "./rules/mod.ts";
import { type LintDiagnostic, type RunOptions, runRules } from "./run.ts";

export type { LintDiagnostic };

export interface LintOptions extends RunOptions {
  /** The groups to run besides `correctness`. A single rule of another group runs when it is given a severity. */
  readonly groups?: readonly ("style" | "scan")[];
}

/** The faults of a spec, broken references included: one finding a fault, in the order of files and lines. */
export function lint(spec: Spec, options: LintOptions = {}): LintDiagnostic[] {
  const { groups = [], severities = {} } = options;
  const rules = RULES.filter(({ name, aliases = [], codes, group }) => {
    if (group === "correctness" || groups.includes(group)) return true;
    return [name, ...aliases, ...Object.keys(codes)].some((key) => (severities[key] ?? "off") !== "off");
  });
  return runRules(spec, rules, options);
}
