import { CATALOGUE, lookUp, namesOf, normalizeCode } from "../../diagnostics/catalogue.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { LintOptions } from "../../lint/lint.ts";
import { ValueError } from "../options/option.ts";
import type { Settings } from "../settings.ts";

/** What the settings say about rules. */
export interface RuleChoice {
  readonly options: LintOptions;
  fails(diagnostic: Diagnostic): boolean;
}

/** Reads which rules run and which findings fail the run. Throws `UsageError` for a rule that does not exist. */
export function chooseRules(settings: Settings): RuleChoice {
  settings.check("severity", (chosen) => chosen.forEach((_, name) => checkRule(name, name, "key")));
  settings.check("fail-on", (names) => names.forEach((name, index) => checkRule(name, index, "value")));

  const severities = Object.fromEntries(
    [...settings.get("severity")].map(([key, level]) => [normalizeCode(key), level]),
  );
  const failing = settings.get("fail-on").flatMap(lookUp);
  // A rule that is to fail the run has to run, whatever its group.
  for (const entry of failing) {
    const isChosen = namesOf(entry).some((name) => Object.hasOwn(severities, name));
    if (entry.rule?.group !== "correctness" && !isChosen) severities[entry.code] = entry.severity;
  }
  const failOnWarnings = settings.get("fail-on-warnings");
  return {
    options: {
      groups: settings.get("rules").filter((group) => group !== "correctness"),
      severities,
      pathPrefix: settings.get("path-prefix"),
    },
    fails: ({ severity, code, name }) =>
      severity === "error" || (severity === "warning" && failOnWarnings) ||
      failing.some((entry) => entry.code === code && namesOf(entry).includes(name)),
  };
}

function checkRule(word: string, token: string | number, part: "key" | "value"): void {
  if (lookUp(word).some(({ rule }) => rule !== undefined)) return;
  const names = CATALOGUE.flatMap(({ rule }) => rule === undefined ? [] : [rule.name, ...rule.aliases ?? []]);
  const help = /^warn(ings?)?$/.test(word) ? "did you mean `--fail-on-warnings`?" : didYouMean(word, names);
  throw new ValueError(`names \`${word}\`, which is no rule`, [token], help ?? "`steadfast explain` lists them", part);
}
