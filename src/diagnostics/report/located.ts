import { createHash } from "node:crypto";
import type { Diagnostic } from "../diagnostic.ts";
import { identityOf, keyOf, pathFrom } from "../identity.ts";
import { type Place, placeOf, type Range } from "../place.ts";
import type { Report } from "./report.ts";

/** A place whose file is named from the repository's root. */
export interface Region extends Range {
  readonly path: string;
}

/** A finding as code hosts want it: always in a file, and with a fingerprint. */
export interface Located {
  readonly diagnostic: Diagnostic;
  readonly region: Region;
  readonly related: readonly { readonly region: Region; readonly label: string }[];
  /** Unique in a report, and the same after lines have moved. */
  readonly fingerprint: string;
}

const FILE_START = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** Every finding of a report, with files named from `root`. */
export function locateAll(report: Report, root: string): Located[] {
  const regionOf = ({ file, range }: Place): Region => ({ path: pathFrom(root, file), ...range });
  const repeats = new Map<string, number>();
  return report.subjects.flatMap((subject) =>
    subject.diagnostics.map((diagnostic) => {
      const place = placeOf(diagnostic.primary);
      const region = place === undefined ? { path: pathFrom(root, subject), ...FILE_START } : regionOf(place);
      const related = (diagnostic.related ?? []).flatMap((label) => {
        const other = placeOf(label);
        return other === undefined ? [] : [{ region: regionOf(other), label: label.label ?? "related" }];
      });
      const key = keyOf({ ...identityOf(diagnostic, root), file: region.path }) + (diagnostic.path ?? "");
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      const fingerprint = createHash("sha256").update(`${key}#${repeats.get(key)}`).digest("hex").slice(0, 32);
      return { diagnostic, region, related, fingerprint };
    })
  );
}

/** The message, and under it the notes and the help. */
export function linesOf({ message, notes = [], help }: Diagnostic): string[] {
  return [message, ...notes.map((note) => `note: ${note}`), ...help === undefined ? [] : [`help: ${help}`]];
}
