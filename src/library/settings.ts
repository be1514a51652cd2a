import { AREAS, optionsIn } from "../cli/options/table.ts";
import { type Given, readGiven, Settings } from "../cli/settings.ts";
import { UsageError } from "../cli/usage_error.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { kebabCase } from "../diagnostics/wording.ts";
import { ControlError } from "../mock/control_error.ts";
import { ArgumentError } from "./errors.ts";
import { copyAsJson } from "./json.ts";

/**
 * Holds a caller's options to the command line's table, so that both take the same values. Neither the environment nor
 * a settings file is read. An option that the table lacks, such as one that holds functions, is left to the caller.
 */
export function settingsFrom(options: object, names: Readonly<Record<string, true>>): Settings {
  checkNames(options, names);
  const table = optionsIn(Object.values(AREAS));
  const given: Given[] = [];
  for (const [spelling, value] of Object.entries(options)) {
    const name = kebabCase(spelling);
    const option = table.get(name);
    if (option === undefined || value === undefined) continue;
    const one: Given = { name, value: copyAsJson(value), source: "flag", spelling };
    asArgument(() => readGiven(one, option.type));
    given.push(one);
  }
  return new Settings(given);
}

/** Throws `ArgumentError` unless the options are an object with none but these names. */
export function checkNames(options: unknown, names: Readonly<Record<string, true>>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new ArgumentError("the options must be an object");
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(names, name));
  if (unknown === undefined) return;
  throw new ArgumentError(`there is no option \`${unknown}\``, didYouMean(unknown, Object.keys(names)));
}

/** Runs what the command line runs too, and reports wrong usage as the library does. */
export function asArgument<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throwAsArgument(error);
  }
}

/** The same for work that is awaited: give it to `catch`. */
export function throwAsArgument(error: unknown): never {
  if (!(error instanceof UsageError || error instanceof ControlError)) throw error;
  const inCamelCase = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const message = error.message.replace(/`--([a-z-]+)(?: [A-Z]+)?`/g, (_, flag: string) => `\`${inCamelCase(flag)}\``);
  // Help that names a flag would mislead here.
  throw new ArgumentError(message, error.help?.includes("`--") ? undefined : error.help);
}
