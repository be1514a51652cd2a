import type { JsonNode } from "@steadfast/json-schema";
import type { LoadLimits } from "./options.ts";
import type { SourceFile, Span } from "./source/source_file.ts";

/** Why a spec, or a part of it, cannot be used. */
export interface SpecProblem {
  /** A file that cannot be read or parsed, a version that is not known, or a reference that leads nowhere. */
  readonly kind: "unreadable" | "version" | "reference";
  /** States the fault, starting in lower case. */
  readonly message: string;
  /** Where it is. */
  readonly at?: JsonNode | Span;
  /** The other place involved. */
  readonly related?: { readonly at: JsonNode | Span; readonly label: string };
  /** An edit that mends it. */
  readonly help?: string;
  /** A name that was not found, and the names that exist in its place. */
  readonly misspelt?: { readonly word: string; readonly candidates: readonly string[] };
  /** The limit that was passed, if that is the cause. */
  readonly limit?: keyof LoadLimits;
}

/** Thrown when a spec cannot be loaded at all. */
export class SpecError extends Error {
  /** The name of this class. */
  override readonly name = "SpecError";
  /** At least one. */
  readonly problems: readonly SpecProblem[];
  /** The files that had been parsed by then. */
  readonly files: readonly SourceFile[];

  /** Its message is that of the problems, one a line. */
  constructor(problems: readonly SpecProblem[], files: readonly SourceFile[] = []) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
    this.files = files;
  }
}

/** Ends the loading of one file. */
export function unreadable(problem: Omit<SpecProblem, "kind">): SpecError {
  return new SpecError([{ kind: "unreadable", ...problem }]);
}
