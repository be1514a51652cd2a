import { didYouMean } from "../diagnostics/suggest.ts";
import type { Invocation } from "./invocation.ts";
import { type Area, AREAS } from "./options/table.ts";
import { UsageError } from "./usage_error.ts";

/** What parsing and help know of a command. Its code is loaded only to run it. */
export interface Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  readonly operand: {
    readonly name: string;
    readonly help: string;
    readonly required: boolean;
    readonly many: boolean;
  };
  readonly areas: readonly Area[];
  /** Areas whose flags it takes and ignores, as Steady does, so that one list of flags can serve every command. */
  readonly ignores: readonly Area[];
  readonly examples: readonly string[];
  /** `run` gives the exit code. */
  load(): Promise<{ run(invocation: Invocation): Promise<number> }>;
}

const SPEC_HELP = "A Swagger 2.0 or OpenAPI 3.x document in YAML or JSON: a file, a URL, or `-` for standard input";
const MOCK_AREAS = [AREAS.server, AREAS.requests, AREAS.responses, AREAS.state, AREAS.backend];

/** The command that runs when none is named. */
export const SERVE: Command = {
  name: "serve",
  aliases: [],
  summary: "Mock an API and check every request against its spec",
  operand: {
    name: "SPEC",
    help: `${SPEC_HELP}. \`/PREFIX=SPEC\` serves it under a prefix`,
    required: true,
    many: true,
  },
  areas: [...MOCK_AREAS, AREAS.outcome, AREAS.loading, AREAS.general],
  ignores: [],
  examples: [
    "steadfast api.yaml",
    "steadfast -p 4010 --validator-query-array-format brackets api.yaml",
    "steadfast /shop=shop.yaml /billing=billing.yaml",
  ],
  load: () => import("./commands/serve.ts"),
};

export const COMMANDS: readonly Command[] = [
  SERVE,
  {
    name: "validate",
    aliases: ["lint"],
    summary: "Find the faults in specs",
    operand: { name: "SPEC", help: SPEC_HELP, required: true, many: true },
    areas: [AREAS.lint, AREAS.report, AREAS.outcome, AREAS.loading, AREAS.general],
    ignores: MOCK_AREAS,
    examples: ["steadfast validate api.yaml", "steadfast validate --rules style --output lint.sarif api.yaml"],
    load: () => import("./commands/validate.ts"),
  },
  {
    name: "verify",
    aliases: [],
    summary: "Call a live API and hold its answers to its spec",
    operand: { name: "SPEC", help: SPEC_HELP, required: true, many: false },
    areas: [AREAS.verify, AREAS.report, AREAS.outcome, AREAS.loading, AREAS.general],
    ignores: [],
    examples: [
      "steadfast verify api.yaml --base-url http://localhost:8000 --auth bearer:$TOKEN",
      "steadfast verify api.yaml --env staging --write --output verify.xml",
    ],
    load: () => import("./commands/verify.ts"),
  },
  {
    name: "convert",
    aliases: [],
    summary: "Write a spec as one file, upgraded or repaired on request",
    operand: { name: "SPEC", help: SPEC_HELP, required: true, many: false },
    areas: [AREAS.convert, AREAS.loading, AREAS.general],
    ignores: [],
    examples: [
      "steadfast convert api.yaml -o bundled.json",
      "steadfast convert --to 3.1 --fix swagger.json -o api.yaml",
    ],
    load: () => import("./commands/convert.ts"),
  },
  {
    name: "explain",
    aliases: [],
    summary: "Describe diagnostic codes, or list them all",
    operand: { name: "CODE", help: "A code such as `E3008` or `3008`, or a rule's name", required: false, many: true },
    areas: [AREAS.general],
    ignores: [...MOCK_AREAS, AREAS.outcome],
    examples: ["steadfast explain E3008"],
    load: () => import("./commands/explain.ts"),
  },
];

/** The command with this name or alias. */
export function commandNamed(word: string | undefined): Command | undefined {
  return COMMANDS.find(({ name, aliases }) => name === word || aliases.some((alias) => alias === word));
}

/** The error for a word that names no command. */
export function unknownCommand(word: string): UsageError {
  const help = `the commands are ${COMMANDS.map(({ name }) => `\`${name}\``).join(", ")}`;
  return new UsageError(`unknown command \`${word}\``, suggestCommand(word) ?? help);
}

/** A `help` line for a word that is nearly a command. */
export function suggestCommand(word: string): string | undefined {
  return didYouMean(word, ["help", ...COMMANDS.flatMap(({ name, aliases }) => [name, ...aliases])]);
}
