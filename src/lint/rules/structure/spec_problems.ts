import type { SpecProblem } from "@steadfast/openapi";
import { diagnoseSpecProblem } from "../../../diagnostics/spec_problem.ts";
import type { RuleContext } from "../../rule.ts";

/** Reports what the loader found and went on past. */
export function reportProblems<Code extends string>(
  problems: readonly SpecProblem[],
  code: Code,
  { spec, report }: RuleContext<Code>,
): void {
  for (const problem of problems) {
    const { message, primary = { at: spec.root }, related, help } = diagnoseSpecProblem(problem);
    report({ code, message, ...primary, related, help });
  }
}
