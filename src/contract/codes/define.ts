import type { Category, CodeEntry, Severity } from "../../diagnostics/diagnostic.ts";

/** Makes entries that share their blame and severity. */
export function entriesOf(
  category: Category,
  severity: Severity,
): (code: string, name: string, docs: CodeEntry["docs"]) => CodeEntry {
  return (code, name, docs) => ({ code, name, severity, category, docs });
}
