import { formatPointer } from "@steadfast/json-pointer";
import { JsonNode } from "@steadfast/json-schema";
import type { SourceFile } from "@steadfast/openapi";
import { percentDecode } from "../contract/percent.ts";
import type { Diagnostic, Label } from "./diagnostic.ts";
import { spanOf } from "./place.ts";

/** What makes a finding the same finding after lines have moved, lists were reordered or messages reworded. */
export interface Identity {
  readonly file: string;
  /** A pointer in which list items are named by what they are; or the marked text, for a fault in the text itself. */
  readonly at: string;
  readonly code: string;
}

const LONGEST_NAME = 80;

/** The path of a file from a folder, both given as URLs, with `/` between its steps. A remote file keeps its name. */
export function pathFrom(folder: string, file: Pick<SourceFile, "uri" | "name">): string {
  if (!file.uri.startsWith("file:")) return file.name;
  const stepsOf = (url: string): string[] => new URL(url).pathname.split("/").map(percentDecode);
  const [from, to] = [stepsOf(folder).slice(0, -1), stepsOf(file.uri)];
  const shared = [...from, undefined].findIndex((step, index) => step !== to[index]);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

/** The identity of a finding, with its file named from `folder`. */
export function identityOf({ code, primary }: Diagnostic, folder: string): Identity {
  const file = spanOf(primary)?.file;
  return { file: file === undefined ? "" : pathFrom(folder, file), at: stablePlace(primary), code };
}

/** Text that is equal exactly for equal identities. */
export function keyOf({ file, at, code }: Identity): string {
  return JSON.stringify([file, at, code]);
}

function stablePlace(label: Label | undefined): string {
  if (label === undefined) return "";
  const { at } = label;
  if (!(at instanceof JsonNode)) return at.file.text.slice(at.start, Math.min(at.end, at.start + LONGEST_NAME));
  const tokens: string[] = [];
  for (let node = at; node.parent !== undefined; node = node.parent) {
    tokens.push(Array.isArray(node.parent.value) ? `[${nameOfItem(node).slice(0, LONGEST_NAME)}]` : node.key);
  }
  return `#${formatPointer(tokens.reverse())}`;
}

/** An index changes whenever an item is put before it. Items without a name are all called the same. */
function nameOfItem(item: JsonNode): string {
  if (typeof item.value !== "object") return String(item.value);
  return ["in", "name", "$ref", "url"].flatMap((key) => item.child(key).string ?? []).join(" ");
}
