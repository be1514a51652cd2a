import {
  type Json,
  JsonSyntaxError,
  LimitError,
  parseJson,
  scanJson,
  stringAt,
  stringifyJson,
} from "@steadfast/json-schema";
import type { LoadOptions } from "../options.ts";
import { SpecError, type SpecProblem, unreadable } from "../problem.ts";
import { decodeText, withoutMark } from "./decode.ts";
import { nestedTooDeep, type Sink, TextFault } from "./sink.ts";
import { foreignText, misreadableJson } from "./slips.ts";
import { type DuplicateKey, SourceFile } from "./source_file.ts";

/** What a file is known by. */
export interface FileName {
  /** Absolute, without a fragment. */
  readonly uri: string;
  /** What diagnostics call it. */
  readonly name: string;
}

/** Past this many, more duplicate keys tell the reader nothing new. */
const DUPLICATES_SHOWN = 20;

/**
 * Parses one file, which need not be a spec, as JSON or YAML by what it holds. Its references are not followed.
 *
 * @throws {SpecError} with the place of the fault.
 */
export async function parseFile(content: Uint8Array | string, id: FileName, options: LoadOptions): Promise<SourceFile> {
  const { text, fault = foreignText(text) } = typeof content === "string"
    ? { text: withoutMark(content) }
    : decodeText(content);
  if (fault !== undefined) throw placed(fault, text, id);
  try {
    return /^\s*[{[]/.test(text) ? await parseJsonOrFlowYaml(text, id, options) : await parseAsYaml(text, id, options);
  } catch (error) {
    throw error instanceof TextFault ? placed(error, text, id) : error;
  }
}

/** A file for a value that was never text. Its places are those of the value written as indented JSON. */
export function fileOfValue(value: Json, id: FileName, { limits }: LoadOptions): SourceFile {
  const heights = new Map<object, number>();
  const heightOf = (member: Json, depth: number): number => {
    if (typeof member !== "object" || member === null) return 0;
    let height = heights.get(member);
    if (depth + (height ?? 1) > limits.nesting) {
      const message = `\`${id.name}\` contains itself, or is nested deeper than the limit of ${limits.nesting} levels`;
      throw unreadable({ message, help: "write a recursive schema with `$ref`", limit: "nesting" });
    }
    height ??= 1 + Object.values(member).reduce<number>((most, item) => Math.max(most, heightOf(item, depth + 1)), 0);
    heights.set(member, height);
    return height;
  };
  heightOf(value, 0);
  return new SourceFile({ ...id, format: "json", value, text: () => stringifyJson(value, 2), replay: replayJson });
}

async function parseJsonOrFlowYaml(text: string, id: FileName, options: LoadOptions): Promise<SourceFile> {
  const { nesting } = options.limits;
  let jsonFault: TextFault;
  try {
    return new SourceFile({
      ...id,
      format: "json",
      value: parseJson(text, { nesting }),
      text: () => text,
      replay: replayJson,
    });
  } catch (error) {
    if (error instanceof LimitError) throw nestedTooDeep(nesting, error.offset ?? 0);
    if (!(error instanceof JsonSyntaxError)) throw error;
    const slip = misreadableJson(text, error.offset);
    if (slip !== undefined) throw slip;
    jsonFault = new TextFault(`invalid JSON: ${error.message}`, { start: error.offset });
  }
  // Other tools read a file of this name as JSON alone.
  if (/\.json$/i.test(id.name)) throw jsonFault;
  try {
    return await parseAsYaml(text, id, options);
  } catch (error) {
    // It is neither, so the name decides whose complaint helps.
    const isYamlFault = !(error instanceof TextFault) || error.limit !== undefined || /\.ya?ml$/i.test(id.name);
    throw isYamlFault ? error : jsonFault;
  }
}

async function parseAsYaml(text: string, id: FileName, options: LoadOptions): Promise<SourceFile> {
  const { parseYaml } = await import("./yaml/parse.ts");
  const parsed = await parseYaml(text, options);
  const file = new SourceFile({ ...id, ...parsed, format: "yaml", text: () => text });
  if (!parsed.hasRepeatedKey || options.tolerateDuplicateKeys) return file;
  throw new SpecError(file.duplicateKeys().slice(0, DUPLICATES_SHOWN).map(duplicateProblem), [file]);
}

function duplicateProblem({ key, first, second, equal }: DuplicateKey): SpecProblem {
  return {
    kind: "unreadable",
    message: `duplicate key \`${key}\``,
    at: second,
    related: { at: first, label: "first used here" },
    help: equal ? "remove one of the two; their values are the same" : "merge the two, or remove one",
  };
}

function replayJson(text: string, sink: Sink): void {
  scanJson(text, {
    open: (kind, start) => sink.open(kind, start),
    close: (end) => sink.close(end),
    key: (start, end) => sink.key(stringAt(text, start, end), start, end),
    scalar: (start, end) => sink.scalar(null, start, end),
  });
}

function placed({ message, start, end, help, limit }: TextFault, text: string, id: FileName): SpecError {
  const format = /^\s*[{[]/.test(text) ? "json" : "yaml";
  const file = new SourceFile({ ...id, format, value: null, text: () => text, replay: () => {} });
  // A fault at the end of the text is shown on the last line that has something on it.
  const last = Math.max(text.trimEnd().length - 1, 0);
  const at = start > last ? { file, start: last, end: Math.min(last + 1, text.length) } : { file, start, end };
  return new SpecError([{ kind: "unreadable", message, at, help, limit }], [file]);
}
