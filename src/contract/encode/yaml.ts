import { type Json, stringifyJson } from "@steadfast/json-schema";
import { forJsonLog } from "../../diagnostics/escape.ts";

/** JSON whose objects may be maps, which keep the order of keys such as `200`. */
export type OrderedJson = Json | OrderedJson[] | Map<string, OrderedJson>;

/** What some version of YAML reads as a boolean or as null. */
const WORD = /^(?:true|false|null|y|n|yes|no|on|off)$/i;
/** No number, date or indicator starts like this; `e5` is a number to some readers. */
const PLAIN_START = /^(?![eE][-+]?\d+$)(?:[\p{L}/$(]|_+\p{L})/u;
const ENDS_PLAIN = /: | #|[: ]$|[\t\n]/;
/** Controls but for tab and line feed, and what else a reader may refuse, drop or take for a line break. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffe\uffff]/u;
/** A literal block would need an indicator for the first, and editors trim the others. */
const UNFIT_FOR_BLOCK = /^\s|[ \t]$|\n\n$/;
/** YAML allows 1024 characters before the colon, unless the key is marked with `?`. */
const LONGEST_KEY = 1000;

/**
 * Block-style YAML without anchors, which versions 1.1 and 1.2 read alike. A YAML library would have to be loaded
 * before it is known whether any answer needs it.
 */
export function writeYaml(value: OrderedJson): string {
  return `${write(value, "\n", false).trimStart()}\n`;
}

/** What follows a `-` or a key's colon. `margin` starts each further line. */
function write(value: OrderedJson, margin: string, isUnderKey: boolean): string {
  if (typeof value === "string") return ` ${margin !== "\n" && literalBlock(value, margin) || text(value)}`;
  if (typeof value === "number") return ` ${writeNumber(value).replace("1.0e+999", ".inf")}`;
  if (typeof value !== "object" || value === null) return ` ${value}`;
  const inner = `${margin}  `;
  const entries = Array.isArray(value)
    ? value.map((item) => `-${write(item, inner, false)}`)
    : [...value instanceof Map ? value : Object.entries(value)].map(([name, member]) => {
      const key = text(name);
      return `${key.length > LONGEST_KEY ? `? ${key}${margin}` : key}:${write(member, inner, true)}`;
    });
  if (entries.length === 0) return Array.isArray(value) ? " []" : " {}";
  return (isUnderKey ? margin : " ") + entries.join(margin);
}

function literalBlock(value: string, margin: string): string | undefined {
  if (!value.includes("\n") || UNFIT_FOR_BLOCK.test(value) || NEEDS_ESCAPE.test(value)) return undefined;
  const lines = value.replace(/\n$/, "").split("\n");
  if (lines.some((line) => line !== "" && line.trim() === "")) return undefined;
  return (value.endsWith("\n") ? "|" : "|-") + lines.map((line) => line === "" ? "\n" : margin + line).join("");
}

/** JSON is YAML, once control characters and line separators are escaped. */
function text(value: string): string {
  const isPlain = PLAIN_START.test(value) && !WORD.test(value) && !ENDS_PLAIN.test(value) &&
    !NEEDS_ESCAPE.test(value) && value === value.trimEnd();
  if (isPlain) return value;
  return forJsonLog(stringifyJson(value))
    .replace(/[\ufeff\ufffe\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

/**
 * A number that JSON and every YAML read back exactly. Written as digits alone, a large one would be taken for an exact
 * integer; and YAML 1.1 takes `1e+21` for text, and wants a point in it.
 */
export function writeNumber(value: number): string {
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  // Only a number too large for a double is read as infinite.
  return text.replace("Infinity", "1e+999").replace(/^(-?\d+)e/, "$1.0e");
}
