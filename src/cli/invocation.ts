import type { Settings } from "./settings.ts";

/** What a command is run with. The number of positionals and the type of every setting have been checked. */
export interface Invocation {
  /** The arguments after the command's name that are no flags. */
  readonly positionals: readonly string[];
  readonly settings: Settings;
}
