import { type Spec, SpecError, type SpecProblem } from "@steadfast/openapi";
import type { LintOptions } from "../lint/lint.ts";
import { bundle } from "./bundle/bundle.ts";
import { giveHomes } from "./bundle/homes.ts";
import type { Note, Tell } from "./note.ts";
import { upgrade } from "./upgrade/upgrade.ts";
import { type OutputFormat, writeDraft } from "./write.ts";

export interface ConvertOptions {
  readonly format: OutputFormat;
  /** Upgrades a spec of an earlier version. */
  readonly to?: "3.1";
  /** Applies the fixes of the rules that these options choose. */
  readonly fix?: LintOptions;
}

export interface Conversion {
  readonly text: string;
  readonly notes: readonly Note[];
}

/**
 * Writes a spec as one self-contained document.
 *
 * @throws {SpecError} for a broken reference, or a repeated key with two values: either would lose something.
 */
export async function convert(spec: Spec, options: ConvertOptions): Promise<Conversion> {
  const problems = [...spec.brokenReferences, ...clashingKeys(spec)];
  if (problems.length > 0) throw new SpecError(problems, spec.files);

  let notes: Note[] = [];
  const tell: Tell = (kind, at, message) => void notes.push({ kind, at, message });
  const root = bundle(spec, tell);
  const fix = async (isFirst: boolean): Promise<void> => {
    if (options.fix === undefined) return;
    const { fixDraft, fixesOfText } = await import("./fix/fix.ts");
    notes = notes.concat(isFirst ? fixesOfText(spec, options.fix) : [], await fixDraft(root, options.fix));
    // A reference may have led into something that a fix removed.
    giveHomes(root, isFirst ? spec.version : "3.1", tell);
  };
  // Fixes come first, as they rescue what an upgrade would have to set aside.
  await fix(true);
  if (options.to !== undefined && spec.version < options.to) {
    await upgrade(root, tell);
    await fix(false);
  }
  return { text: writeDraft(root, options.format), notes };
}

function clashingKeys({ files }: Spec): SpecProblem[] {
  return files.flatMap((file) => file.duplicateKeys()).filter(({ equal }) => !equal).map(({ key, first, second }) => ({
    kind: "unreadable",
    message: `duplicate key \`${key}\` has two different values`,
    at: second,
    related: { at: first, label: "first used here" },
    help: "merge the two, or remove one",
  }));
}
