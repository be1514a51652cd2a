import type { TextOptions } from "../diagnostics/render/text.ts";
import { painter } from "../diagnostics/style.ts";
import { wrap } from "../diagnostics/text_width.ts";
import { type Command, COMMANDS, SERVE } from "./command_table.ts";
import { descriptionOf, synopsisOf, usageOf } from "./describe_option.ts";
import { flagsAmong } from "./options/table.ts";

const WIDEST = 100;
const TERM_COLUMNS = 28;
const NARROWEST_TEXT = 30;

const SETTINGS_NOTE = "A flag such as `--log-level` can also be set as `STEADFAST_LOG_LEVEL` in the environment, or " +
  "as `log-level` in `steadfast.yaml`. A flag beats a variable, and a variable beats the file.";

/** Help on one command. Without one, an overview with the flags of the default command. */
export function renderHelp(command: Command | undefined, options: TextOptions): string {
  const paint = painter(options.color);
  const width = Math.min(options.width ?? WIDEST, WIDEST);
  const section = (title: string, lines: readonly string[]): string => [paint.bold(`${title}:`), ...lines].join("\n");
  const indented = (line: string): string => `  ${line}`;
  const definition = (term: string, text: string): string[] => {
    const lines = wrap(text, Math.max(NARROWEST_TEXT, width - TERM_COLUMNS - 2));
    const head = term.length + 2 > TERM_COLUMNS ? "" : " ".repeat(TERM_COLUMNS - term.length) + lines.shift();
    return [paint.cyan(term) + head, ...lines.map((line) => " ".repeat(TERM_COLUMNS) + line)].map(indented);
  };

  const shown = command === undefined ? COMMANDS : [command];
  const { operand, areas } = command ?? SERVE;
  const commandList = shown.flatMap(({ name, aliases, summary }) =>
    definition([name, ...aliases].join(", "), `${summary}.`)
  );
  const paragraphs = [
    command === undefined ? "Steadfast: an OpenAPI mock server and linter." : `${command.summary}.`,
    section("Usage", shown.map(usageOf).map(indented)),
    ...command === undefined
      ? [section("Commands", [...commandList, ...definition("help COMMAND", "Show the flags of a command.")])]
      : [],
    section("Arguments", definition(operand.name, `${operand.help}.`)),
    ...areas.map(({ title, options }) =>
      section(
        title,
        flagsAmong(Object.entries(options)).flatMap(([name, option]) =>
          definition(synopsisOf(name, option), descriptionOf(option))
        ),
      )
    ),
    section("Examples", shown.flatMap(({ examples }) => examples).map(indented)),
    wrap(SETTINGS_NOTE, width).join("\n"),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
