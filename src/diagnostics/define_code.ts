// One maker of code entries for each pairing of blame and severity. A lint rule's codes come from `defineRule`.
import type { Category, CodeEntry, Severity } from "./diagnostic.ts";

type DefineCode = (code: string, name: string, docs: CodeEntry["docs"]) => CodeEntry;

function definer(category: Category, severity: Severity): DefineCode {
  return (code, name, docs) => ({ code, name, severity, category, docs });
}

export const sdkError: DefineCode = definer("sdk-issue", "error");
export const sdkWarning: DefineCode = definer("sdk-issue", "warning");
export const serverError: DefineCode = definer("server-issue", "error");
export const serverWarning: DefineCode = definer("server-issue", "warning");
export const specInfo: DefineCode = definer("spec-issue", "info");
export const contentNote: DefineCode = definer("content-note", "info");
export const ambiguousError: DefineCode = definer("ambiguous", "error");
export const ambiguousWarning: DefineCode = definer("ambiguous", "warning");
export const ambiguousInfo: DefineCode = definer("ambiguous", "info");
export const setupError: DefineCode = definer("setup-issue", "error");
export const setupWarning: DefineCode = definer("setup-issue", "warning");
export const setupInfo: DefineCode = definer("setup-issue", "info");
