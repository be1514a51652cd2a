import { type Command, commandNamed, COMMANDS, SERVE, suggestCommand, unknownCommand } from "./command_table.ts";
import { exists } from "./files.ts";
import type { Words } from "./flags.ts";
import { gatherSettings } from "./gather_settings.ts";
import { optionsIn } from "./options/table.ts";
import type { Given } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

/** Runs the command that a command line asks for, and gives its exit code. */
export async function runCommand({ flags, positionals }: Words): Promise<number> {
  const { command, operands } = chooseCommand(positionals);
  checkUsage(command, operands, flags);
  const settings = await gatherSettings(command, flags);
  const { run } = await command.load();
  return await run({ positionals: operands, settings });
}

/** The command that the positionals name, or the default one, and the arguments that are left for it. */
function chooseCommand(positionals: readonly string[]): { command: Command; operands: readonly string[] } {
  const [first = "", ...others] = positionals;
  const named = commandNamed(first);
  if (named !== undefined) return { command: named, operands: others };
  // A spec may have any name, so a bare word is a mistaken command only if there is no such file.
  const mistaken = /^[a-z][a-z-]*$/i.test(first) && (others.length > 0 || suggestCommand(first) !== undefined);
  if (mistaken && !exists(first)) throw unknownCommand(first);
  return { command: SERVE, operands: positionals };
}

/** Throws unless a command takes this many arguments and these flags. */
function checkUsage(command: Command, operands: readonly string[], flags: readonly Given[]): void {
  const taken = optionsIn([...command.areas, ...command.ignores]);
  const foreign = flags.find(({ name }) => !taken.has(name));
  if (foreign !== undefined) {
    const owners = COMMANDS.filter(({ areas }) => optionsIn(areas).has(foreign.name));
    throw new UsageError(
      `\`${foreign.spelling}\` does not apply to \`${command.name}\``,
      `it belongs to ${owners.map(({ name }) => `\`steadfast ${name}\``).join(" and ")}`,
    );
  }
  const { name, required, many } = command.operand;
  if (required && operands.length === 0) {
    throw new UsageError(`\`${command.name}\` needs a ${name}`, `as in \`${command.examples[0]}\``);
  }
  if (!many && operands.length > 1) {
    // A word too many may be the rest of a credential that was not put in quotes.
    const maySpill = flags.some((flag) => taken.get(flag.name)?.secret);
    const found = maySpill ? String(operands.length) : `\`${operands.join("`, `")}\``;
    const help = maySpill ? "put quotes around a value that has spaces" : undefined;
    throw new UsageError(`\`${command.name}\` takes one ${name}, found ${found}`, help);
  }
}
