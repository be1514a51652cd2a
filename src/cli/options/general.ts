import type { OptionTable } from "./option.ts";
import { text, toggle } from "./scalar_types.ts";

export interface GeneralValues {
  "config": string | undefined;
  "no-color": boolean;
  "help": boolean;
  "version": boolean;
}

/** What every command takes. */
export const GENERAL_OPTIONS: OptionTable<GeneralValues> = {
  "config": {
    type: text("FILE"),
    default: undefined,
    sources: ["variable", "flag"],
    help: "Read settings from this file instead of `steadfast.yaml`, `.yml` or `.json` in the working directory",
  },
  "no-color": { type: toggle, default: false, help: "Print no colour on a terminal either, as `NO_COLOR` does" },
  "help": { type: toggle, default: false, short: "h", sources: ["flag"], help: "Show help" },
  "version": { type: toggle, default: false, short: "v", sources: ["flag"], help: "Show the version" },
};
