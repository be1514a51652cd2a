import type { CodeEntry, Diagnostic } from "../diagnostics/diagnostic.ts";

type Details = Omit<Diagnostic, "code" | "name" | "severity" | "category">;

/** The request asks for an answer that cannot be given. It is refused with a 400, whatever the settings. */
export class Unanswerable extends Error {
  override readonly name = "Unanswerable";
  readonly diagnostic: Diagnostic;

  constructor({ code, name, severity, category }: CodeEntry, details: Details) {
    super(details.message);
    this.diagnostic = { code, name, severity, category, ...details };
  }
}
