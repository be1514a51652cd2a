import type { Json } from "@steadfast/json-schema";
import { mapOf } from "./collection_types.ts";
import { LINT_OPTIONS } from "./lint.ts";
import type { Option, OptionTable, ValueType } from "./option.ts";
import { REPORT_OPTIONS } from "./report.ts";
import { choice, mismatch, toggle } from "./scalar_types.ts";

export interface ConvertValues {
  "output-format": "json" | "yaml" | undefined;
  "to": "3.1" | undefined;
  "fix": boolean;
  "path-examples": ReadonlyMap<string, Json>;
}

const versions = choice(["3.1"], "VERSION");
/** In a settings file, a bare `3.1` is a number. */
const version: ValueType<"3.1"> = {
  ...versions,
  read: (value, site) => versions.read(value === 3.1 || value === "3.1.0" ? "3.1" : value, site),
};

const example: ValueType<Json> = {
  placeholder: "VALUE",
  read(value, site) {
    if (value === null || value === "") throw mismatch("a value", value, site);
    return value;
  },
};

/** What `convert` makes of a spec. */
export const CONVERT_OPTIONS: OptionTable<ConvertValues> = {
  "output-format": {
    type: choice(["json", "yaml"], "FORMAT"),
    default: undefined,
    help: "How to write the spec. By default what the output's extension says, else as the input is",
  },
  "to": { type: version, default: undefined, help: "Upgrade Swagger 2.0 or OpenAPI 3.0 to this version" },
  "fix": { type: toggle, default: false, help: "Apply the safe fixes of the rules that run, and list each" },
  "path-examples": {
    type: mapOf("NAME", example),
    default: new Map(),
    help: "Examples for `--fix` to give the path parameters that have none",
  },
};

/** The options that it shares with `validate`, as its own help words them. */
export const SHARED_CONVERT_OPTIONS: Readonly<Record<string, Option<unknown>>> = {
  "output": {
    ...REPORT_OPTIONS.output,
    sources: ["flag"],
    help: "Write the spec to this file, not to standard output",
  },
  "path-prefix": { ...LINT_OPTIONS["path-prefix"], help: "What `--fix` puts before each path that lacks it" },
  "rules": { ...LINT_OPTIONS.rules, help: "Apply the fixes of these groups too; those of `correctness` always are" },
  "severity": { ...LINT_OPTIONS.severity, help: "Switch a rule's fix on, or with `off` off" },
};
