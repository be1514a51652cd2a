import { isJsonObject, type Json, JsonSyntaxError, LimitError, parseJson } from "@steadfast/json-schema";
import type { Diagnostic } from "./diagnostic.ts";
import { type Identity, identityOf, keyOf } from "./identity.ts";
import { jsonText } from "./report/json.ts";

const FORMAT_VERSION = 1;

/** A finding that a team has accepted. The rule and the message are there for whoever reviews the file. */
export interface BaselineEntry extends Identity {
  readonly rule: string;
  readonly message: string;
}

/** Text that is no baseline, or not one that this release can read. The message is a predicate. */
export class BaselineError extends Error {
  override readonly name = "BaselineError";
  readonly isNewer: boolean;

  constructor(message: string, isNewer = false) {
    super(message);
    this.isNewer = isNewer;
  }
}

/** The entry for a finding, in a baseline kept in `folder`. */
export function entryOf(diagnostic: Diagnostic, folder: string): BaselineEntry {
  return { ...identityOf(diagnostic, folder), rule: diagnostic.name, message: diagnostic.message };
}

/** The text of a baseline. The same entries give the same bytes, in whatever order they come. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const findings = entries
    .map(({ file, at, code, rule, message }) => ({ file, at, code, rule, message }))
    .map((entry) => ({ entry, order: Object.values(entry).join("\0") }))
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .map(({ entry }) => entry);
  return jsonText({ version: FORMAT_VERSION, findings }, 2);
}

/** The entries of a baseline. Throws `BaselineError`. */
export function parseBaseline(text: string): BaselineEntry[] {
  const root = parseText(text);
  const { version, findings } = isJsonObject(root) ? root : {};
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new BaselineError(`has format version ${version}, and this release reads ${FORMAT_VERSION}`, true);
  }
  if (version !== FORMAT_VERSION || !Array.isArray(findings)) {
    throw new BaselineError(`is no baseline: it needs \`"version": ${FORMAT_VERSION}\` and a list of \`findings\``);
  }
  return findings.map((finding, index) => {
    const field = (name: keyof BaselineEntry): string => {
      const value = isJsonObject(finding) ? finding[name] : undefined;
      if (typeof value === "string") return value;
      throw new BaselineError(`is broken: finding ${index + 1} has no \`${name}\``);
    };
    return {
      file: field("file"),
      at: field("at"),
      code: field("code"),
      rule: field("rule"),
      message: field("message"),
    };
  });
}

function parseText(text: string): Json {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError || error instanceof LimitError)) throw error;
    const line = text.slice(0, error.offset).split("\n").length;
    throw new BaselineError(`is not valid JSON: ${error.message}, on line ${line}`);
  }
}

/** Pairs findings with entries, one each, and gives the findings that have an entry and the entries left over. */
export function matchBaseline(
  diagnostics: readonly Diagnostic[],
  entries: readonly BaselineEntry[],
  folder: string,
): { known: ReadonlySet<Diagnostic>; unused: BaselineEntry[] } {
  const known = new Set<Diagnostic>();
  const current = diagnostics.map((diagnostic) => ({ diagnostic, entry: entryOf(diagnostic, folder) }));
  let unused = [...entries];
  // Equal messages pair first, so that of two findings at one place it is the new one that is reported.
  for (const keyFor of [(entry: BaselineEntry) => keyOf(entry) + entry.message, keyOf]) {
    const waiting = new Map<string, BaselineEntry[]>(unused.map((entry) => [keyFor(entry), []]));
    for (const entry of unused) waiting.get(keyFor(entry))?.push(entry);
    for (const { diagnostic, entry } of current) {
      if (!known.has(diagnostic) && waiting.get(keyFor(entry))?.pop()) known.add(diagnostic);
    }
    unused = [...waiting.values()].flat();
  }
  return { known, unused };
}
