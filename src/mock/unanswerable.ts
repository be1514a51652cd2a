import { type Details, diagnose } from "../contract/findings.ts";
import type { CodeEntry, Diagnostic } from "../diagnostics/diagnostic.ts";

/** The request asks for an answer that cannot be given. It is refused with a 400, whatever the settings. */
export class Unanswerable extends Error {
  override readonly name = "Unanswerable";
  readonly diagnostic: Diagnostic;

  constructor(entry: CodeEntry, details: Details) {
    super(details.message);
    this.diagnostic = diagnose(entry, details);
  }
}
