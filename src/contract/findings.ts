import type { CodeEntry, Diagnostic } from "../diagnostics/diagnostic.ts";

/** What is particular to one finding. `reasoning` says why the blame falls where it does. */
export type Details = Omit<Diagnostic, "code" | "name" | "severity" | "category" | "attribution"> & {
  readonly reasoning?: readonly string[];
};

/** A code, perhaps with its usual blame overridden. */
export type Verdict = Pick<CodeEntry, "code" | "name" | "severity" | "category"> & {
  readonly docs: Pick<CodeEntry["docs"], "why">;
};

export function diagnose(verdict: Verdict, { reasoning = [], ...details }: Details): Diagnostic {
  const { code, name, severity, category, docs } = verdict;
  const attribution = { confidence: category === "ambiguous" ? 0.5 : 1, reasoning: [...reasoning, docs.why] };
  return { code, name, severity, category, ...details, attribution };
}

function isFault({ category }: Pick<Diagnostic, "category">): boolean {
  return category === "sdk-issue" || category === "server-issue";
}

/** The diagnostics of one message, up to a bound. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  /** `details` is called only if there is room. A fault takes the place of a note, so notes cannot hide it. */
  add(verdict: Verdict, details: () => Details): void {
    if (this.diagnostics.length >= this.capacity) {
      const note = isFault(verdict) ? this.diagnostics.findLastIndex((diagnostic) => !isFault(diagnostic)) : -1;
      if (note === -1) return;
      this.diagnostics.splice(note, 1);
    }
    this.diagnostics.push(diagnose(verdict, details()));
  }
}
