import type { Json } from "@steadfast/json-schema";
import { parseFile, SpecError } from "@steadfast/openapi";
import { ControlError } from "../mock/control_error.ts";
import type { App } from "../server/app.ts";
import { readBytes, showPath, urlOf } from "./files.ts";
import { limitsFrom } from "./from_settings.ts";
import type { Settings } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

/** Has an app keep state, starting as the settings say. Throws `UsageError`. */
export async function keepStateAsSet(app: App, settings: Settings): Promise<void> {
  const file = settings.get("state");
  const subject = file === undefined ? "cannot populate the state" : `cannot start from \`${showPath(file)}\``;
  try {
    const snapshot = file === undefined ? undefined : await readSnapshotFile(file, settings);
    await app.keepState({ populate: settings.get("populate"), snapshot });
  } catch (error) {
    if (error instanceof ControlError) throw new UsageError(`${subject}: ${error.message}`, error.help);
    if (error instanceof SpecError) throw new UsageError(`${subject}: ${error.problems[0]?.message}`);
    throw error;
  }
}

async function readSnapshotFile(file: string | URL, settings: Settings): Promise<Json> {
  const name = { uri: urlOf(file).href, name: showPath(file) };
  return (await parseFile(readBytes(file), name, { limits: limitsFrom(settings) })).value;
}
