import { BLAME } from "../../src/diagnostics/blame.ts";
import { byFamily, CATALOGUE, type CatalogueEntry } from "../../src/diagnostics/catalogue.ts";
import type { Rule, RuleGroup } from "../../src/lint/rule.ts";
import { RULES } from "../../src/lint/rules/mod.ts";
import { codeBlock, linkToHeading, page, table } from "./markdown.ts";

const GROUPS: Readonly<Record<RuleGroup, string>> = {
  correctness: "The document is wrong, or breaks tools. These rules always run.",
  style: "Matters of taste and upkeep. These rules run with `--rules style`.",
  scan: "What a security scanner needs to reach every operation. These rules run with `--rules scan`.",
};

/** The codes about requests and responses. */
export function diagnosticsPage(): string {
  const families = byFamily(CATALOGUE.filter(({ rule }) => rule === undefined));
  return page("Diagnostics", [
    "What each code means, who is to blame, and what to do. `steadfast explain CODE` prints the same. Faults in the " +
    "spec itself (E1xxx) are in [Lint rules](lint-rules.md).",
    ...families.flatMap(([title, entries]) => [
      `## ${title}`,
      table(
        ["Code", "Severity", "Blame", "Meaning"],
        entries.map((entry) => [link(entry.code, entry), entry.severity, BLAME[entry.category], entry.docs.what]),
      ),
      ...entries.flatMap((entry) => describe(entry, `Severity: ${entry.severity}. Blame: ${BLAME[entry.category]}.`)),
    ]),
  ]);
}

/** The codes about the spec, by group and rule. */
export function lintRulesPage(): string {
  return page("Lint rules", [
    "The rules of `steadfast validate`; [Linting](lint.md) says how to choose among them. `steadfast explain RULE` " +
    "prints the same. An example leaves out `openapi`, `info` and `paths` where they do not matter.",
    ...Object.entries(GROUPS).flatMap(([group, purpose]) => {
      const found = RULES.filter((rule) => rule.group === group)
        .flatMap((rule) => CATALOGUE.filter((entry) => entry.rule === rule).map((entry) => ({ entry, rule })));
      return [
        `## ${group}`,
        purpose,
        table(
          ["Rule", "Code", "Severity", "Finds"],
          found.map(({ entry }) => [link(`\`${entry.name}\``, entry), entry.code, entry.severity, entry.docs.what]),
        ),
        ...found.flatMap(({ entry, rule }) => describe(entry, factsOf(entry, rule))),
      ];
    }),
  ]);
}

function link(text: string, { code, name }: CatalogueEntry): string {
  return linkToHeading(text, `${code} ${name}`);
}

function factsOf({ severity }: CatalogueEntry, { since, until, aliases = [] }: Rule): string {
  return [
    `Severity: ${severity}.`,
    since && `From version ${since}.`,
    until && `Up to version ${until}.`,
    aliases.length > 0 && `Also called \`${aliases.join("`, `")}\`.`,
  ].filter(Boolean).join(" ");
}

function describe({ code, name, docs }: CatalogueEntry, facts: string): string[] {
  return [
    `### ${code} \`${name}\``,
    `${docs.what} ${docs.why}`,
    facts,
    "Bad:",
    codeBlock(docs.bad),
    "Good:",
    codeBlock(docs.good),
    `Fix: ${docs.fix}`,
  ];
}
