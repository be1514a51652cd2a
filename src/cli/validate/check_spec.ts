import { SpecError } from "@steadfast/openapi";
import type { Subject } from "../../diagnostics/report/report.ts";
import { diagnoseSpecProblem } from "../../diagnostics/spec_problem.ts";
import { lint, type LintOptions } from "../../lint/lint.ts";
import { nameOfSpec, openSpec } from "../open_spec.ts";
import type { Settings } from "../settings.ts";

/** A spec and its findings. */
export interface CheckedSpec extends Subject {
  /** Without this, the findings say why it could not be read, and no rule has run. */
  readonly isLoaded: boolean;
  /** The files that it is made of, as far as they are known. */
  readonly files: readonly Pick<Subject, "name" | "uri">[];
  readonly remarks: readonly string[];
}

/** Loads and lints the spec that an argument names. */
export async function checkSpec(argument: string, settings: Settings, options: LintOptions): Promise<CheckedSpec> {
  const named = nameOfSpec(argument);
  try {
    const spec = await openSpec(argument, settings, { keepPositions: true });
    const { name, uri } = spec.files[0] ?? named;
    const checked = { name, uri, isLoaded: true, files: spec.files, diagnostics: lint(spec, options) };
    if (!options.groups?.includes("scan")) return { ...checked, remarks: [] };
    const { scanCoverage } = await import("../../lint/coverage.ts");
    const { covered, total } = scanCoverage(spec);
    const percent = total === 0 ? 100 : Math.floor(covered / total * 100);
    const score = `Scan coverage of ${name}: ${percent}% (${covered} of ${total} operations have every example)`;
    return { ...checked, facts: { scanCoverage: { covered, total } }, remarks: [score] };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const diagnostics = error.problems.map(diagnoseSpecProblem);
    return { ...named, isLoaded: false, files: [named, ...error.files], diagnostics, remarks: [] };
  }
}
