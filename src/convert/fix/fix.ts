import { JsonNode } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import { lint, type LintOptions } from "../../lint/lint.ts";
import { statusCodeQuoted } from "../../lint/rules/structure/status_code_quoted.ts";
import { duplicateKeys } from "../../lint/rules/structure/duplicate_keys.ts";
import { runRules } from "../../lint/run.ts";
import type { DraftObject } from "../draft.ts";
import type { Note } from "../note.ts";
import { snapshotOf } from "../snapshot.ts";
import { Round } from "./round.ts";

/** One fix may call for another, but never for a long chain of them. */
const MAX_ROUNDS = 20;

/** The fixes that writing a spec out makes by itself. Only the text of the input shows them. */
export function fixesOfText(spec: Spec, options: LintOptions): Note[] {
  return runRules(spec, [statusCodeQuoted, duplicateKeys], options).flatMap(({ fix, name, primary }) =>
    fix === undefined ? [] : [{ kind: "fix", message: fix.description, at: primary.at, rule: name }]
  );
}

/** Applies the linter's fixes until it has no more, and lists them. */
export async function fixDraft(root: DraftObject, options: LintOptions): Promise<Note[]> {
  const notes: Note[] = [];
  for (let count = 0; count < MAX_ROUNDS; count++) {
    const snapshot = await snapshotOf(root);
    const round = new Round(snapshot);
    const before = notes.length;
    for (const { fix, name, primary: { at } } of lint(snapshot.spec, options)) {
      if (fix === undefined || !(at instanceof JsonNode)) continue;
      const origin = snapshot.originOf(at);
      if (round.apply(fix.edits)) notes.push({ kind: "fix", message: fix.description, at: origin, rule: name });
    }
    round.finish();
    if (notes.length === before) return notes;
  }
  return [...notes, { kind: "loss", message: `fixes were still coming after ${MAX_ROUNDS} rounds`, at: undefined }];
}
