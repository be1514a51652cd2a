import type { OptionTable } from "./option.ts";
import { choice, toggle } from "./scalar_types.ts";

export interface OutcomeValues {
  "log-format": "text" | "json" | "ci";
  "fail-on-warnings": boolean;
}

/** Steady's flags that bear on serving and on checking alike. */
export const OUTCOME_OPTIONS: OptionTable<OutcomeValues> = {
  "log-format": {
    type: choice(["text", "json", "ci"], "FORMAT"),
    default: "text",
    help: "How to write the log. With `CI=true` the server's default is `ci`",
  },
  "fail-on-warnings": { type: toggle, default: false, help: "Exit 1 if there was any warning" },
};
