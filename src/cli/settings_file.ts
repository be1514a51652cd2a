import { isJsonObject, JsonNode } from "@steadfast/json-schema";
import { parseFile, SpecError } from "@steadfast/openapi";
import type { Label } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { kebabCase } from "../diagnostics/wording.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { readBytes, urlOf } from "./files.ts";
import type { Option, ValueError } from "./options/option.ts";
import { AREAS, comesFrom, optionsIn } from "./options/table.ts";
import { type Given, readGiven } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

const FORMAT_VERSION = 1;

/** The settings in a file. One file serves every command, so all of it is checked whichever command runs. */
export async function readSettingsFile(path: string): Promise<Given[]> {
  const root = await parse(path);
  if (root.value === null) return [];
  if (!isJsonObject(root.value)) {
    throw new UsageError(`\`${path}\` must be a map of settings`, "write lines such as `port: 4010`", { at: root });
  }
  checkVersion(root.child("version"));
  const options = optionsIn(Object.values(AREAS));
  return root.members().filter(({ key }) => key !== "version").map((member) => settingOf(member, options));
}

async function parse(path: string): Promise<JsonNode> {
  try {
    const file = await parseFile(readBytes(path), { uri: urlOf(path).href, name: path }, { limits: DEFAULT_LIMITS });
    // The parser refuses a repeated key in YAML, but not in JSON.
    const [repeated] = file.duplicateKeys();
    if (repeated === undefined) return JsonNode.root(file);
    throw new UsageError(`\`${repeated.key}\` is set twice`, "remove one of the two", { at: repeated.second });
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const { help, at } = error.problems[0] ?? {};
    throw new UsageError(`cannot read the settings in \`${path}\`: ${error.message}`, help, at && { at });
  }
}

function checkVersion(version: JsonNode): void {
  if (!version.exists || version.value === FORMAT_VERSION) return;
  if ((version.number ?? 0) <= FORMAT_VERSION) {
    throw new UsageError(`\`version\` must be the number ${FORMAT_VERSION}`, undefined, { at: version });
  }
  const message = `the settings have format version ${version.number}, and this release reads ${FORMAT_VERSION}`;
  throw new UsageError(message, "upgrade Steadfast", { at: version });
}

function settingOf(member: JsonNode, options: ReadonlyMap<string, Option<unknown>>): Given {
  const { key, value = null, document } = member;
  const name = kebabCase(key);
  const option = options.get(name);
  // The line of a credential is not shown.
  const atKey = option?.secret ? undefined : { at: member, part: "key" } as const;
  if (option === undefined) throw new UsageError(`unknown setting \`${key}\``, helpForUnknown(key, options), atKey);
  if (!comesFrom(option, "file")) {
    throw new UsageError(`\`${key}\` cannot be set in a settings file`, `give it as \`--${name}\``, atKey);
  }
  const labelOf = ({ tokens, part }: ValueError): Label | undefined => {
    if (option.secret) return undefined;
    const at = member.descendant(tokens);
    // A list or map may be written as one text, which has no members to point at.
    return at.exists ? { at, part } : { at: member };
  };
  const given: Given = { name, value, source: "file", spelling: key, file: { uri: document.uri, labelOf } };
  readGiven(given, option.type);
  return given;
}

function helpForUnknown(key: string, options: ReadonlyMap<string, Option<unknown>>): string {
  const settable = [...options].filter(([, option]) => comesFrom(option, "file"));
  const names = ["version", ...settable.map(([name]) => name)];
  const [aliased] = settable.find(([, { aliases }]) => aliases?.some(({ flag }) => flag === key)) ?? [];
  if (aliased !== undefined) return `its name here is \`${aliased}\``;
  return didYouMean(key, names) ?? "settings are named as the flags that `steadfast --help` lists";
}
