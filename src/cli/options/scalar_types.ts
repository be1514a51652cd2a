import type { Json } from "@steadfast/json-schema";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { type Site, ValueError, type ValueType } from "./option.ts";

/** The error for a value that is not what was `expected`. */
export function mismatch(expected: string, value: Json, site: Site, help?: string): ValueError {
  return new ValueError(`must be ${expected}, found ${describe(value)}`, site.tokens, help);
}

function describe(value: Json): string {
  if (value === null || value === "") return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a map";
  return `\`${value}\``;
}

/** A switch: `--flag`, `--flag=false` or `--flag false`. */
export const toggle: ValueType<boolean> = {
  read(value, site) {
    const word = typeof value === "object" ? "" : String(value).toLowerCase();
    if (["true", "1", "yes", "on"].includes(word)) return true;
    if (["false", "0", "no", "off"].includes(word)) return false;
    throw mismatch("`true` or `false`", value, site);
  },
};

/** A whole number within bounds. */
export function integer(min: number, max: number = Number.MAX_SAFE_INTEGER, placeholder = "N"): ValueType<number> {
  const upper = max === Number.MAX_SAFE_INTEGER ? ` of at least ${min}` : ` from ${min} to ${max}`;
  const expected = `a whole number${min === Number.MIN_SAFE_INTEGER ? "" : upper}`;
  return {
    placeholder,
    read(value, site) {
      const number = typeof value === "string" && /^[-+]?\d+$/.test(value) ? Number(value) : value;
      if (typeof number === "number" && Number.isInteger(number) && number >= min && number <= max) return number;
      throw mismatch(expected, value, site);
    },
  };
}

/** A number of bytes, bare or with a unit: `512kB`, `64MiB`. */
export const byteSize: ValueType<number> = {
  placeholder: "SIZE",
  read(value, site) {
    const match = typeof value === "object" ? null : /^(\d+(?:\.\d+)?) ?(?:([kmg])(i?))?b?$/i.exec(String(value));
    const [, amount, prefix = " ", binary] = match ?? [];
    const bytes = Math.floor(Number(amount) * (binary ? 1024 : 1000) ** " kmg".indexOf(prefix.toLowerCase()));
    if (Number.isSafeInteger(bytes) && bytes > 0) return bytes;
    throw mismatch("a size such as `65536`, `500kB` or `64MiB`", value, site);
  },
};

/** Any text that is not empty. */
export function text(placeholder: string): ValueType<string> {
  return {
    placeholder,
    read(value, site) {
      if (typeof value === "object" || typeof value === "boolean" || value === "") throw mismatch("text", value, site);
      return String(value);
    },
  };
}

/** A file. In a settings file, a relative path starts at that file's folder. */
export const filePath: ValueType<string | URL> = {
  placeholder: "FILE",
  read(value, site) {
    const path = text("FILE").read(value, site);
    if (site.file === undefined || /^([/\\]|[a-z]:|-$)/i.test(path)) return path;
    return new URL(path.split(/[/\\]/).map(encodeURIComponent).join("/"), site.file);
  },
};

/** One of a few words. */
export function choice<const Word extends string>(words: readonly Word[], placeholder: string): ValueType<Word> {
  const listed = words.map((word) => `\`${word}\``).join(", ");
  return {
    placeholder,
    hint: `One of ${listed}`,
    read(value, site) {
      const word = words.find((word) => word === value);
      if (word !== undefined) return word;
      throw mismatch(`one of ${listed}`, value, site, typeof value === "string" ? didYouMean(value, words) : undefined);
    },
  };
}
