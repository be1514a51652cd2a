import { JsonNode } from "@steadfast/json-schema";
import { createSpec } from "./model/create_spec.ts";
import type { LoadOptions, SpecSource } from "./options.ts";
import { SpecError, unreadable } from "./problem.ts";
import { isUrl, urlOfPath } from "./read/location.ts";
import { ReadError } from "./read/read_error.ts";
import { Reader } from "./read/reader.ts";
import { Linker } from "./references/linker.ts";
import { fileOfValue, parseFile } from "./source/parse.ts";
import type { SourceFile } from "./source/source_file.ts";
import type { Spec } from "./spec.ts";
import { versionOf } from "./version.ts";

/** The file that the user named, and where it came from after any redirects. */
interface Entry {
  readonly file: SourceFile;
  readonly location: URL;
}

/**
 * Loads a spec and the files that it refers to. Broken references do not end the loading: see `brokenReferences`.
 *
 * @throws {SpecError} if the entry file cannot be read, has no known version, or a limit is passed.
 */
export async function loadSpec(source: SpecSource, options: LoadOptions): Promise<Spec> {
  const workingDirectory = options.workingDirectory ?? (await import("./read/node_file_system.ts")).cwd();
  const reader = new Reader(options, workingDirectory);
  const { file, location } = "location" in source
    ? await readEntry(source.location, workingDirectory, reader, options)
    : await takeEntry(source, workingDirectory, reader, options);
  const version = versionOf(JsonNode.root(file));
  if (typeof version !== "string") throw new SpecError([version], [file]);
  const linker = new Linker(file, location, version, reader, options);
  await linker.link();
  return createSpec(version, linker, [...reader.dependencies]);
}

async function readEntry(
  given: string,
  workingDirectory: string,
  reader: Reader,
  options: LoadOptions,
): Promise<Entry> {
  if (isUrl(given) && !URL.canParse(given)) throw unreadable({ message: `\`${given}\` is not a valid URL` });
  const login = isUrl(given) ? new URL(given) : urlOfPath(given, workingDirectory);
  // A password must not reach a diagnostic.
  const url = Object.assign(new URL(login), { username: "", password: "", hash: "" });
  const name = reader.nameOf(url);
  try {
    const { bytes, location } = await reader.readEntry(url, login);
    return { file: await parseFile(bytes, { uri: url.href, name }, options), location };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw unreadable({ message: `cannot read \`${name || given}\`: ${error.message}`, help: error.help });
  }
}

async function takeEntry(
  source: Exclude<SpecSource, { location: string }>,
  workingDirectory: string,
  reader: Reader,
  options: LoadOptions,
): Promise<Entry> {
  const { name } = source;
  const location = isUrl(name) && URL.canParse(name) ? new URL(name) : urlOfPath(name, workingDirectory);
  const id = { uri: location.href, name };
  if ("value" in source) return { file: fileOfValue(source.value, id, options), location };
  const content = "bytes" in source ? source.bytes : source.text;
  reader.count(location, content.length);
  return { file: await parseFile(content, id, options), location };
}
