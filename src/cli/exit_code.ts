/** The exit codes of every command. They are Steady's. */
export const EXIT = {
  success: 0,
  /** Findings that fail the run, or wrong usage. */
  failure: 1,
  unusableSpec: 3,
} as const;
