import type { Outline } from "@steadfast/json-schema";
import type { Style } from "@steadfast/openapi";
import type { ArrayFormat, Formats, ObjectFormat } from "../options.ts";

/** How one field writes its arrays and objects, with `auto` settled. `json` is an object as JSON text. */
export interface Notation {
  readonly array: Exclude<ArrayFormat, "auto"> | "tab";
  readonly object: Exclude<ObjectFormat, "auto"> | "flat-space" | "flat-pipe" | "json";
}

/** One step of a field name after its root: `[]`, `[key]` or `.key`. */
export interface Step {
  readonly key: string;
  readonly dotted: boolean;
}

const DELIMITERS: Readonly<Partial<Record<Notation["array"] | Notation["object"], string>>> = {
  "comma": ",",
  "space": " ",
  "pipe": "|",
  "tab": "\t",
  "flat-comma": ",",
  "flat-space": " ",
  "flat-pipe": "|",
};

/** What stands between the items of a format that packs them into one value. */
export function delimiterOf(format: Notation["array"] | Notation["object"]): string | undefined {
  return DELIMITERS[format];
}

/** The notation that a style asks for, unless the formats override it. No style means a form field's defaults. */
export function notationOf(style: Style | undefined, explode: boolean, formats: Formats): Notation {
  const declared = declaredNotation(style, explode);
  return {
    array: formats.array === "auto" ? declared.array : formats.array,
    object: formats.object === "auto" ? declared.object : formats.object,
  };
}

function declaredNotation(style: Style | undefined, explode: boolean): Notation {
  if (style === undefined) return { array: "repeat", object: "json" };
  if (style === "deepObject") return { array: "brackets", object: "brackets" };
  if (explode) return { array: "repeat", object: "flat" };
  if (style === "spaceDelimited") return { array: "space", object: "flat-space" };
  if (style === "pipeDelimited") return { array: "pipe", object: "flat-pipe" };
  return { array: style === "tabDelimited" ? "tab" : "comma", object: "flat-comma" };
}

/** Reads what follows the root of a field name, such as `[a][]` or `.a.0`; `undefined` if it is neither. */
export function parseSteps(suffix: string): Step[] | undefined {
  const steps: Step[] = [];
  const step = /\[([^[\]]*)\]|\.([^.[]+)/y;
  while (step.lastIndex < suffix.length) {
    const match = step.exec(suffix);
    if (match === null) return undefined;
    steps.push({ key: match[1] ?? match[2] ?? "", dotted: match[1] === undefined });
  }
  return steps;
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** Whether the steps are written as the notation asks. */
export function fitsNotation(steps: readonly Step[], notation: Notation, outline: Outline): boolean {
  const nests = notation.object === "brackets" || notation.object === "dots";
  return steps.every(({ key, dotted }, position) => {
    if (position === 0 && key !== "" && !isIndex(key) && !outline.allows("object")) return false;
    if (dotted) return notation.object === "dots";
    if (key !== "" && !isIndex(key)) return notation.object === "brackets";
    if (key === "" && position === 0 && !outline.allows("array")) return false;
    // Once a name nests, there is no other way to tell the items of its arrays apart.
    if (nests && (steps.length > 1 || (key !== "" && !outline.declares("array")))) return true;
    return notation.array === "brackets";
  });
}

/** Whether a name can only be written with brackets, because it is a list under the explicit `brackets` format. */
export function needsBrackets(name: string, outline: Outline, formats: Formats): boolean {
  return formats.array === "brackets" && !name.endsWith("[]") && outline.declares("array") &&
    !(["string", "integer", "boolean", "object"] as const).some((type) => outline.allows(type));
}

/** How a value of the outlined shape is written, for messages: `ids=1,2`. */
export function notationSample(name: string, notation: Notation, outline: Outline): string {
  if (outline.declares("array")) {
    const delimiter = delimiterOf(notation.array);
    const key = notation.array === "brackets" && !name.endsWith("[]") ? `${name}[]` : name;
    return delimiter === undefined ? `${key}=a&${key}=b` : `${name}=a${encodeDelimiter(delimiter)}b`;
  }
  if (!outline.declares("object")) return `${name}=value`;
  const key = outline.propertyNames[0] ?? "key";
  const delimiter = delimiterOf(notation.object);
  if (delimiter !== undefined) return `${name}=${key}${encodeDelimiter(delimiter)}value`;
  if (notation.object === "brackets") return `${name}[${key}]=value`;
  if (notation.object === "dots") return `${name}.${key}=value`;
  return notation.object === "json" ? `${name}={"${key}":"value"}` : `${key}=value`;
}

function encodeDelimiter(delimiter: string): string {
  return delimiter === "," ? delimiter : encodeURIComponent(delimiter);
}

/** The end of the flag under which a name with this suffix would be read, as in `array-format=brackets`. */
export function formatFor(suffix: string, outline: Outline): string | undefined {
  if (suffix === "" || !(outline.declares("array") || outline.declares("object"))) return undefined;
  if (suffix.startsWith(".")) return "object-format=dots";
  return /^\[\d*\]$/.test(suffix) && outline.declares("array") ? "array-format=brackets" : "object-format=brackets";
}
