import type { Severity } from "../../diagnostics/diagnostic.ts";
import { listOf, mapOf } from "./collection_types.ts";
import type { OptionTable, ValueType } from "./option.ts";
import { choice, filePath, mismatch, text, toggle } from "./scalar_types.ts";

export interface LintValues {
  "rules": readonly ("correctness" | "style" | "scan")[];
  "severity": ReadonlyMap<string, Severity | "off">;
  "fail-on": readonly string[];
  "path-prefix": string | undefined;
  "baseline": string | URL | undefined;
  "update-baseline": boolean;
}

const levels = choice(["error", "warning", "info", "off"], "LEVEL");
/** Spectral and Redocly write `warn`, and YAML 1.1 tools rewrite `off` as `false`. */
const level: ValueType<Severity | "off"> = {
  ...levels,
  read: (value, site) => levels.read(value === "warn" ? "warning" : value === false ? "off" : value, site),
};

const pathPrefix: ValueType<string> = {
  placeholder: "PATH",
  read(value, site) {
    if (typeof value === "string" && value.startsWith("/")) return value;
    throw mismatch("a path that starts with `/`", value, site);
  },
};

/** Which rules run, and which findings fail the run. */
export const LINT_OPTIONS: OptionTable<LintValues> = {
  "rules": {
    type: listOf(choice(["correctness", "style", "scan"], "GROUP")),
    default: [],
    help: "Run these groups of rules too; `correctness` always runs",
  },
  "severity": {
    type: mapOf("RULE", level),
    default: new Map(),
    help: "Give a rule, by name or code, another severity",
  },
  "fail-on": {
    type: listOf(text("RULE")),
    default: [],
    help: "Exit 1 on any finding of these rules, whatever its severity",
  },
  "path-prefix": {
    type: pathPrefix,
    default: undefined,
    help: "What every path must start with, for the rule `prefix-mismatch`",
  },
  "baseline": { type: filePath, default: undefined, help: "Pass over the findings recorded in this file" },
  "update-baseline": {
    type: toggle,
    default: false,
    sources: ["variable", "flag"],
    help: "Record today's findings in the baseline",
  },
};
