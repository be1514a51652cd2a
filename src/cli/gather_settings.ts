import type { Command } from "./command_table.ts";
import { exists } from "./files.ts";
import { comesFrom, optionsIn, variableOf } from "./options/table.ts";
import { type Given, readGiven, Settings } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

const SETTINGS_FILES = ["steadfast.yaml", "steadfast.yml", "steadfast.json"];

/** A command's settings from its flags, the environment and the settings file. Throws for any that does not fit. */
export async function gatherSettings(command: Command, flags: readonly Given[]): Promise<Settings> {
  const options = optionsIn(command.areas);
  const given = flags.filter(({ name }) => options.has(name));
  for (const [name, option] of options) {
    const spelling = variableOf(name);
    const value = comesFrom(option, "variable") ? Deno.env.get(spelling) : undefined;
    // A variable that a flag replaces is not even read: Kubernetes sets STEADFAST_PORT to a URL for a service so named.
    const replaced = option.type.combine === undefined && flags.some((flag) => flag.name === name);
    if (value && !replaced) given.push({ name, value, source: "variable", spelling });
    for (const one of given) if (one.name === name) readGiven(one, option.type);
  }

  const file = new Settings(given).get("config") ?? findSettingsFile();
  if (file === undefined) return new Settings(given);
  const { readSettingsFile } = await import("./settings_file.ts");
  return new Settings([...given, ...await readSettingsFile(file)]);
}

function findSettingsFile(): string | undefined {
  const [file, other] = SETTINGS_FILES.filter(exists);
  if (other === undefined) return file;
  throw new UsageError(`both \`${file}\` and \`${other}\` hold settings`, "remove one, or choose with `--config`");
}
