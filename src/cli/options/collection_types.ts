import type { Json } from "@steadfast/json-schema";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { kebabCase } from "../../diagnostics/wording.ts";
import { type Site, ValueError, type ValueType } from "./option.ts";
import { mismatch } from "./scalar_types.ts";

function within(site: Site, token: string | number): Site {
  return { ...site, tokens: [...site.tokens, token] };
}

function splitAtCommas(text: string): string[] {
  return text.split(",").map((item) => item.trim()).filter((item) => item !== "");
}

/**
 * A list. Repeating its flag adds to it, and a stronger source replaces it. Text is taken apart by `split`: give
 * `(text) => [text]` for items that may hold commas.
 */
export function listOf<T>(
  item: ValueType<T>,
  split: (text: string) => string[] = splitAtCommas,
): ValueType<readonly T[]> {
  return {
    placeholder: split === splitAtCommas ? `${item.placeholder},...` : item.placeholder,
    hint: item.hint?.replace(/^One of/, "Any of"),
    read(value, site) {
      if (Array.isArray(value)) return value.map((member, index) => item.read(member, within(site, index)));
      if (typeof value === "string") return split(value).map((member) => item.read(member, site));
      if (typeof value === "object") throw mismatch("a list", value, site);
      return [item.read(value, site)];
    },
    combine: (earlier, later, sameSource) => sameSource ? [...earlier, ...later] : later,
  };
}

/** The members of a map, or of its text form `a=1,b=2`. A comma that no `name=` follows belongs to the value. */
function entriesOf(value: Json, site: Site, placeholder: string): [string, Json][] {
  if (typeof value === "string") {
    return value.split(/,(?=[^,=]+=)/).map((pair) => {
      const equals = pair.indexOf("=");
      if (equals < 1) throw mismatch(`written as \`${placeholder}\``, pair, site);
      return [pair.slice(0, equals).trim(), pair.slice(equals + 1)];
    });
  }
  if (value === null) return [];
  if (typeof value !== "object" || Array.isArray(value)) throw mismatch("a map", value, site);
  return Object.entries(value);
}

/** Values under names that the user chooses. Sources are merged name by name. */
export function mapOf<T>(keyPlaceholder: string, member: ValueType<T>): ValueType<ReadonlyMap<string, T>> {
  const placeholder = `${keyPlaceholder}=${member.placeholder}`;
  return {
    placeholder,
    hint: member.hint,
    read: (value, site) =>
      new Map(entriesOf(value, site, placeholder).map(([key, given]) => [key, member.read(given, within(site, key))])),
    combine: (earlier, later) => new Map([...earlier, ...later]),
  };
}

/** Values under fixed names, each of its own type. Sources are merged name by name. */
export function recordOf<T>(fields: { readonly [Name in keyof T]: ValueType<T[Name]> }): ValueType<Partial<T>> {
  const placeholder = "NAME=VALUE";
  const names = new Map<string, keyof T>();
  for (const name in fields) names.set(kebabCase(name), name);
  const hint = `The names are ${[...names.keys()].map((name) => `\`${name}\``).join(", ")}`;
  return {
    placeholder,
    hint,
    read(value, site) {
      const record: Partial<T> = {};
      for (const [key, given] of entriesOf(value, site, placeholder)) {
        const name = names.get(kebabCase(key));
        if (name === undefined) {
          const help = didYouMean(key, names.keys()) ?? hint.replace("The", "the");
          throw new ValueError(`has no \`${key}\``, within(site, key).tokens, help, "key");
        }
        record[name] = fields[name].read(given, within(site, key));
      }
      return record;
    },
    combine: (earlier, later) => ({ ...earlier, ...later }),
  };
}
