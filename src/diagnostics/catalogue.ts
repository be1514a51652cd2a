import { CONTRACT_CODES } from "../contract/codes.ts";
import { codeEntriesOf, type Rule } from "../lint/rule.ts";
import { RULES } from "../lint/rules/mod.ts";
import { MOCK_CODES } from "../mock/codes.ts";
import { VERIFY_CODES } from "../verify/codes.ts";
import type { CodeEntry } from "./diagnostic.ts";

/** What is known of a code. */
export interface CatalogueEntry extends CodeEntry {
  /** The lint rule that reports it, if one does. */
  readonly rule?: Rule;
}

/** Codes that belong together, by their first digit. */
const FAMILIES: Readonly<Record<string, string>> = {
  E1: "The spec",
  E2: "Routing",
  E3: "The shape of a request",
  E4: "The content of a request",
  E5: "Ambiguous requests",
  E6: "Responses",
  E7: "Live APIs",
  E8: "The mock",
};

/** Every code, in order. A code of Steady's that several rules report has an entry for each. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  ...RULES.flatMap((rule) => codeEntriesOf(rule).map((entry) => ({ ...entry, rule }))),
  ...Object.values(CONTRACT_CODES),
  ...Object.values(VERIFY_CODES),
  ...Object.values(MOCK_CODES),
].sort((a, b) => Number(a.code.slice(1)) - Number(b.code.slice(1)));

/** All that an entry may be called: its code, its name, and its rule's other names. */
export function namesOf({ code, name, rule }: CatalogueEntry): string[] {
  return [code, name, ...rule?.aliases ?? []];
}

/** A code as the catalogue writes it, for `e3008` or `3008`. Any other word is returned as it is. */
export function normalizeCode(word: string): string {
  return word.replace(/^e?(?=\d{4}$)/i, "E");
}

/** The entries that a code or a name stands for. */
export function lookUp(word: string): CatalogueEntry[] {
  return CATALOGUE.filter((entry) => namesOf(entry).includes(normalizeCode(word)));
}

/** The entries under the title of each family that has any. */
export function byFamily(entries: readonly CatalogueEntry[]): [title: string, entries: CatalogueEntry[]][] {
  return Object.entries(FAMILIES).flatMap(([prefix, title]) => {
    const members = entries.filter(({ code }) => code.startsWith(prefix));
    return members.length === 0 ? [] : [[`${prefix}xxx: ${title}`, members]];
  });
}
