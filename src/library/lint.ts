import { SpecError } from "@steadfast/openapi";
import { diagnoseSpecProblem } from "../diagnostics/spec_problem.ts";
import { type Diagnostic, plainDiagnostic } from "./diagnostic.ts";
import { LINT_OPTIONS, type LintOptions } from "./options.ts";
import { asArgument, settingsFrom } from "./settings.ts";
import { modelOf, type SpecSource } from "./spec.ts";

/**
 * The findings of `steadfast validate`, in the order of files and lines. A spec that cannot be read is a finding too.
 *
 * @example
 * ```ts
 * const findings = await lintSpec("api.yaml", { rules: ["style"] });
 * const errors = findings.filter(({ severity }) => severity === "error");
 * ```
 *
 * @throws {ArgumentError}
 */
export async function lintSpec(source: SpecSource, options: LintOptions = {}): Promise<Diagnostic[]> {
  const settings = settingsFrom(options, LINT_OPTIONS);
  const [{ lint }, { chooseRules }] = await Promise.all([
    import("../lint/lint.ts"),
    import("../cli/validate/rule_choice.ts"),
  ]);
  const rules = asArgument(() => chooseRules(settings));
  try {
    return lint(await modelOf(source, settings), rules.options).map(plainDiagnostic);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return error.problems.map(diagnoseSpecProblem).map(plainDiagnostic);
  }
}
