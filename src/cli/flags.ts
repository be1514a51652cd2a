import { nearest } from "../diagnostics/suggest.ts";
import type { Option } from "./options/option.ts";
import { toggle } from "./options/scalar_types.ts";
import { AREAS, flagsAmong, optionsIn } from "./options/table.ts";
import { type Given, readGiven } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

interface Flag {
  readonly name: string;
  readonly option: Option<unknown>;
  readonly inverted?: boolean;
}

/** A command line taken apart. */
export interface Words {
  readonly flags: readonly Given[];
  readonly positionals: readonly string[];
}

/** Starts with a dash, and is neither `-` nor a negative number. */
const LOOKS_LIKE_FLAG = /^-\D/;

/** Every way to write a flag, dashes included. A flag means the same to every command, so it may come before one. */
function flagsBySpelling(): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const [name, option] of flagsAmong(optionsIn(Object.values(AREAS)))) {
    flags.set(`--${name}`, { name, option });
    if (option.short !== undefined) flags.set(`-${option.short}`, { name, option });
    for (const { flag, inverted } of option.aliases ?? []) flags.set(`--${flag}`, { name, option, inverted });
  }
  return flags;
}

/** Reads `--flag value`, `--flag=value`, `-p 1`, `-p1`, `-qr`, `--switch`, `--switch=false`, and `--` to end flags. */
export function splitArguments(args: readonly string[]): Words {
  const known = flagsBySpelling();
  const rest = [...args];
  const flags: Given[] = [];
  const positionals: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") positionals.push(...rest.splice(0));
    else if (LOOKS_LIKE_FLAG.test(word)) flags.push(...readFlags(word, rest, known));
    else positionals.push(word);
  }
  return { flags, positionals };
}

/** The flags in one word. The last may take its value from `rest`. */
function readFlags(word: string, rest: string[], known: ReadonlyMap<string, Flag>): Given[] {
  const [written = word] = word.split("=", 1);
  // `-port` is a long flag short of a dash, not `-p ort`.
  const isLong = word.startsWith("--") || known.has(`-${written}`);
  const spelling = isLong ? written : word.slice(0, 2);
  const flag = known.get(spelling);
  if (flag === undefined) throw new UsageError(`unknown flag \`${written}\``, helpForUnknown(written, known));

  const tail = word.slice(spelling.length);
  const { placeholder } = flag.option.type;
  const give = (value: string): Given => {
    const given: Given = { name: flag.name, value, source: "flag", spelling };
    return flag.inverted ? { ...given, value: !readGiven(given, toggle) } : given;
  };
  if (tail.startsWith("=")) return [give(tail.slice(1))];
  if (placeholder === undefined) {
    if (tail !== "") return [give("true"), ...readFlags(`-${tail}`, rest, known)];
    return [give((rest[0] === "true" || rest[0] === "false") && rest.shift() || "true")];
  }
  const value = tail || (LOOKS_LIKE_FLAG.test(rest[0] ?? "") ? undefined : rest.shift());
  if (value !== undefined) return [give(value)];
  throw new UsageError(`\`${spelling}\` needs a value`, `write \`${spelling} ${placeholder}\``);
}

function helpForUnknown(written: string, known: ReadonlyMap<string, Flag>): string {
  const negated = written.replace(/^--no-/, "--");
  const opposite = known.get(negated);
  if (opposite?.option.type === toggle) return `did you mean \`${negated}=false\`?`;
  const long = [...known.keys()].filter((spelling) => spelling.startsWith("--"));
  const stem = written.replace(/^-+/, "");
  const guess = nearest(written, long) ?? (stem.length < 4 ? undefined : long.find((flag) => flag.includes(stem)));
  return guess === undefined ? "`steadfast --help` lists the flags" : `did you mean \`${guess}\`?`;
}
