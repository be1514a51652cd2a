import { diagnosticsPage, lintRulesPage } from "./codes.ts";
import { commandLinePage } from "./command_line.ts";
import { limitsPage } from "./limits.ts";
import { formatted } from "./markdown.ts";

export const DOCS_FOLDER: URL = new URL("../../docs/", import.meta.url);

/** The text of each generated page, by file name. */
export async function referencePages(): Promise<Map<string, string>> {
  return new Map([
    ["command-line.md", await formatted(commandLinePage())],
    ["diagnostics.md", await formatted(diagnosticsPage())],
    ["limits.md", await formatted(limitsPage())],
    ["lint-rules.md", await formatted(lintRulesPage())],
  ]);
}
