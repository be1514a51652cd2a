import { type Command, COMMANDS } from "../../src/cli/command_table.ts";
import { descriptionOf, synopsisOf, usageOf } from "../../src/cli/describe_option.ts";
import { type Area, AREAS, comesFrom, flagsAmong } from "../../src/cli/options/table.ts";
import { codeBlock, linkToHeading, page, table } from "./markdown.ts";

const SYNTAX = "Flags may stand before or after the command, and `--` ends them. A value follows as `--port 4010` or " +
  "`--port=4010`. A switch is turned off with `=false`. Wrong usage exits 1. Flags can also be given as variables " +
  "and in a file: see [Settings](settings.md).";

export function commandLinePage(): string {
  return page("Command line", [
    SYNTAX,
    "## Commands",
    ...COMMANDS.flatMap(describeCommand),
    "## Flags",
    ...Object.values(AREAS).flatMap(describeArea),
  ]);
}

function links(areas: readonly Area[]): string {
  return areas.map(({ title }) => linkToHeading(title, title)).join(", ");
}

function describeCommand(command: Command): string[] {
  const { name, aliases, summary, operand, areas, ignores, examples } = command;
  return [
    `### ${name}`,
    [`${summary}.`, ...aliases.map((alias) => `Also called \`${alias}\`.`)].join(" "),
    codeBlock([usageOf(command), "", ...examples].join("\n")),
    [
      `- \`${operand.name}\`: ${operand.help}.`,
      `- Flags: ${links(areas)}.`,
      ...ignores.length === 0 ? [] : [`- Accepted and ignored: ${links(ignores)}.`],
    ].join("\n"),
  ];
}

function describeArea({ title, options }: Area): string[] {
  const rows = flagsAmong(Object.entries(options)).map(([name, option]) => {
    const where = comesFrom(option, "file") ? "" : comesFrom(option, "variable") ? " Not in the file." : " Flag only.";
    return [`\`${synopsisOf(name, option)}\``, descriptionOf(option) + where];
  });
  return [`### ${title}`, table(["Flag", "Meaning"], rows)];
}
