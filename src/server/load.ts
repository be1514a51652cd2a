import { type Spec, SpecError, type SpecProblem } from "@steadfast/openapi";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnoseSpecProblem } from "../diagnostics/spec_problem.ts";
import { plural } from "../diagnostics/wording.ts";

/** One missing schema can break thousands of references. */
const SHOWN_PROBLEMS = 20;

/** One attempt to load a spec for serving. */
export interface Load {
  /** Absent when there are diagnostics. */
  readonly spec: Spec | undefined;
  /** What keeps it from being served: E1001, E1002 and E1004. */
  readonly diagnostics: readonly Diagnostic[];
  /** The `file:` URLs that were read or looked for, as far as loading got. */
  readonly files: readonly string[];
  readonly startedAt: Date;
}

export async function loadForServing(open: () => Promise<Spec>): Promise<Load> {
  const startedAt = new Date();
  try {
    const spec = await open();
    const diagnostics = diagnose(spec.brokenReferences);
    const files = spec.dependencies.filter(isLocal);
    return { spec: diagnostics.length === 0 ? spec : undefined, diagnostics, files, startedAt };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const files = error.files.map(({ uri }) => uri).filter(isLocal);
    return { spec: undefined, diagnostics: diagnose(error.problems), files, startedAt };
  }
}

function diagnose(problems: readonly SpecProblem[]): Diagnostic[] {
  const shown = problems.slice(0, SHOWN_PROBLEMS).map(diagnoseSpecProblem);
  const left = problems.length - shown.length;
  const notes = [`${plural(left, "more problem")} not shown; \`steadfast validate\` reports them`];
  return shown.map((diagnostic, index) =>
    left > 0 && index === shown.length - 1 ? { ...diagnostic, notes } : diagnostic
  );
}

function isLocal(url: string): boolean {
  return url.startsWith("file:");
}
