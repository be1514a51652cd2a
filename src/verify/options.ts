import type { Limits } from "../limits.ts";
import type { VerifyChoices } from "./choices.ts";
import type { OperationResult } from "./result.ts";

export interface VerifyOptions extends VerifyChoices {
  readonly limits?: Partial<Limits>;
  /** Told of each operation once it is classed. */
  readonly onProgress?: (result: OperationResult, done: number, total: number) => void;
}

/** The bounds on a run's pace and patience. */
export type Pace = Required<Pick<VerifyChoices, "concurrency" | "timeout" | "streamTime" | "retryWait">>;

export const DEFAULT_PACE: Pace = { concurrency: 4, timeout: 10_000, streamTime: 3000, retryWait: 30_000 };

/** The most that any of the times may be. */
export const LONGEST_WAIT_MS = 3_600_000;

/** Thrown for an option that cannot be used, before any request is sent. It never quotes a credential. */
export class VerifyOptionError extends Error {
  override readonly name = "VerifyOptionError";
  /** What to do about it. */
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}
