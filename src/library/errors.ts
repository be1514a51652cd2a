import type { Diagnostic } from "./diagnostic.ts";

/** A spec that cannot be used: it cannot be read, has no known version, or has a reference that leads nowhere. */
export class SpecError extends Error {
  /** The name of this class. */
  override readonly name = "SpecError";
  /** At least one. */
  readonly diagnostics: readonly Diagnostic[];

  /** Its message lists the diagnostics, each with its place. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(describe).join("\n"));
    this.diagnostics = diagnostics;
  }
}

function describe({ code, message, help, location }: Diagnostic): string {
  const place = location === undefined ? "" : `${location.file}:${location.line}:${location.column}: `;
  return `${place}${message} [${code}]${help === undefined ? "" : `; ${help}`}`;
}

/** An argument or an option that is unknown, of the wrong kind or out of range. */
export class ArgumentError extends Error {
  /** The name of this class. */
  override readonly name = "ArgumentError";

  /** Its message is the fault, then the help if there is any. */
  constructor(message: string, help?: string) {
    super(help === undefined ? message : `${message}; ${help}`);
  }
}

/** An address that cannot be listened on, such as a port that is in use. */
export class ListenError extends Error {
  /** The name of this class. */
  override readonly name = "ListenError";
}
