import { type Spec, SpecError } from "@steadfast/openapi";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnoseSpecProblem } from "../diagnostics/spec_problem.ts";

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
    const diagnostics = spec.brokenReferences.map(diagnoseSpecProblem);
    const files = spec.dependencies.filter(isLocal);
    return { spec: diagnostics.length === 0 ? spec : undefined, diagnostics, files, startedAt };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const files = error.files.map(({ uri }) => uri).filter(isLocal);
    return { spec: undefined, diagnostics: error.problems.map(diagnoseSpecProblem), files, startedAt };
  }
}

function isLocal(url: string): boolean {
  return url.startsWith("file:");
}
