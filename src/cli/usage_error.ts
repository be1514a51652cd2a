import type { Label } from "../diagnostics/diagnostic.ts";

/** A fault in how the command was called or set up. It is shown without a stack trace, and the exit code is 1. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly help: string | undefined;
  /** The place in a file, where the fault is in one. */
  readonly primary: Label | undefined;

  constructor(message: string, help?: string, primary?: Label) {
    super(message);
    this.help = help;
    this.primary = primary;
  }
}
