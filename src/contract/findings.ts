import type { CodeEntry, Diagnostic } from "../diagnostics/diagnostic.ts";

/** What is particular to one finding. `reasoning` says why the blame falls where it does. */
export type Details = Omit<Diagnostic, "code" | "name" | "severity" | "category" | "attribution"> & {
  readonly reasoning?: readonly string[];
};

/** A code, perhaps with its usual blame overridden. */
export type Verdict = Pick<CodeEntry, "code" | "name" | "severity" | "category"> & {
  readonly docs: Pick<CodeEntry["docs"], "why">;
};

/** A fault of the spec that a message has run into, under the linter's code for it, which `explain` describes. */
export function specFault(code: string, name: string, why: string): Verdict {
  return { code, name, severity: "warning", category: "spec-issue", docs: { why } };
}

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

  /** A fault takes the place of a note, so notes cannot hide it. */
  hasRoomFor(verdict: Verdict): boolean {
    return this.diagnostics.length < this.capacity || (isFault(verdict) && !this.diagnostics.every(isFault));
  }

  /** `details` is called only if there is room. */
  add(verdict: Verdict, details: () => Details): void {
    if (!this.hasRoomFor(verdict)) return;
    if (this.diagnostics.length >= this.capacity) {
      this.diagnostics.splice(this.diagnostics.findLastIndex((diagnostic) => !isFault(diagnostic)), 1);
    }
    this.diagnostics.push(diagnose(verdict, details()));
  }
}
