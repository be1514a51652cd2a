import { readFile, stat } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import type { Json } from "@steadfast/json-schema";
import { parseFile, SpecError } from "@steadfast/openapi";
import { limitsFrom } from "../cli/from_settings.ts";
import type { Settings } from "../cli/settings.ts";
import { ArgumentError } from "./errors.ts";

/** The snapshot in a JSON or YAML file. Throws `ArgumentError`. */
export async function readStateFile(file: string | URL, settings: Settings): Promise<Json> {
  const url = typeof file === "string" ? pathToFileURL(file) : file;
  const fault = (reason: string | undefined): Error => new ArgumentError(`cannot start from \`${file}\`: ${reason}`);
  try {
    if (!(await stat(url)).isFile()) throw fault("it is not a file");
    const name = { uri: url.href, name: String(file) };
    return (await parseFile(await readFile(url), name, { limits: limitsFrom(settings) })).value;
  } catch (error) {
    if (error instanceof SpecError) throw fault(error.problems[0]?.message);
    throw error instanceof Error && "code" in error ? fault(error.message) : error;
  }
}
