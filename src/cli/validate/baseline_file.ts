import {
  type BaselineEntry,
  BaselineError,
  entryOf,
  formatBaseline,
  matchBaseline,
  parseBaseline,
} from "../../diagnostics/baseline.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { pathFrom } from "../../diagnostics/identity.ts";
import { plural } from "../../diagnostics/wording.ts";
import { exists, readBytes, showPath, urlOf } from "../files.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";
import { writeAtomically } from "../write_file.ts";
import type { CheckedSpec } from "./check_spec.ts";

/** The findings that a baseline excuses, and a line that says so. */
export interface Excused {
  readonly known: ReadonlySet<Diagnostic>;
  readonly remark: string;
}

/** The file of `--baseline`. */
export class BaselineFile {
  readonly #path: string | URL;
  readonly #folder: string;
  readonly #entries: readonly BaselineEntry[];
  readonly #updates: boolean;

  /** Reads the baseline that the settings name, if any. Throws `UsageError` when it cannot be used. */
  static open(settings: Settings): BaselineFile | undefined {
    const path = settings.get("baseline");
    const updates = settings.get("update-baseline");
    if (path !== undefined) return new BaselineFile(path, updates);
    if (updates) throw new UsageError("`--update-baseline` needs a baseline", "add `--baseline FILE`");
    return undefined;
  }

  private constructor(path: string | URL, updates: boolean) {
    this.#path = path;
    this.#folder = new URL(".", urlOf(path)).href;
    this.#updates = updates;
    if (!updates && !exists(path)) {
      throw new UsageError(`baseline \`${showPath(path)}\` does not exist`, "create it with `--update-baseline`");
    }
    this.#entries = exists(path) ? readEntries(path) : [];
  }

  /** Compares the findings with the file or, under `--update-baseline`, records them in it. */
  apply(specs: readonly CheckedSpec[]): Excused {
    const name = showPath(this.#path);
    const loaded = specs.filter(({ isLoaded }) => isLoaded);
    // A broken reference stops the server and hides what lies behind it, so it is never excused.
    const findings = loaded.flatMap(({ diagnostics }) => diagnostics).filter(({ code }) => code !== "E1004");
    const checked = new Set(loaded.flatMap(({ files }) => files).map((file) => pathFrom(this.#folder, file)));

    if (this.#updates && loaded.length === specs.length) {
      const ofOtherSpecs = this.#entries.filter(({ file }) => !checked.has(file));
      const entries = findings.map((finding) => entryOf(finding, this.#folder));
      writeAtomically(this.#path, formatBaseline([...ofOtherSpecs, ...entries]));
      return { known: new Set(findings), remark: `Recorded ${plural(findings.length, "finding")} in ${name}` };
    }
    const { known, unused } = matchBaseline(findings, this.#entries, this.#folder);
    if (this.#updates) return { known, remark: `Left ${name} as it was, because a spec could not be read` };
    const gone = unused.filter(({ file }) => checked.has(file)).length;
    const prune = gone === 0 ? "" : `; \`--update-baseline\` would drop ${gone} no longer found`;
    return { known, remark: `Passed over ${plural(known.size, "finding")} recorded in ${name}${prune}` };
  }
}

function readEntries(path: string | URL): BaselineEntry[] {
  try {
    return parseBaseline(new TextDecoder().decode(readBytes(path)));
  } catch (error) {
    if (!(error instanceof BaselineError)) throw error;
    const help = error.isNewer ? "upgrade Steadfast" : "restore it, or name a new file and add `--update-baseline`";
    throw new UsageError(`\`${showPath(path)}\` ${error.message}`, help);
  }
}
