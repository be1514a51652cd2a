import type { SpecProblem } from "@steadfast/openapi";
import type { Diagnostic } from "./diagnostic.ts";
import { limitAdvice } from "./limit.ts";
import { didYouMean } from "./suggest.ts";

const CODES: Readonly<Record<SpecProblem["kind"], Pick<Diagnostic, "code" | "name">>> = {
  unreadable: { code: "E1001", name: "parser" },
  version: { code: "E1002", name: "openapi-version" },
  reference: { code: "E1004", name: "invalid-ref" },
};

/** The diagnostic for something that keeps a spec from being served. */
export function diagnoseSpecProblem(problem: SpecProblem): Diagnostic {
  const { kind, message, at, related, help, misspelt, limit } = problem;
  return {
    ...CODES[kind],
    severity: "error",
    category: "spec-issue",
    message,
    primary: at && { at },
    related: related && [related],
    help: (misspelt && didYouMean(misspelt.word, misspelt.candidates)) ?? help,
    notes: limit && [limitAdvice(limit)],
  };
}
