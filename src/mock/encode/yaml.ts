import { type Json, stringifyJson } from "@steadfast/json-schema";
import { forJsonLog } from "../../diagnostics/escape.ts";

/** Text that every version of YAML reads back as the same string when it stands bare. */
const PLAIN = /^(?!(?:true|false|null|y|n|yes|no|on|off)$)[a-z_](?:[\w ./@-]*[\w./])?$/i;

/** Block-style YAML. A YAML library would have to be loaded before it is known whether any answer needs it. */
export function writeYaml(value: Json): string {
  return `${lines(value).join("\n")}\n`;
}

function lines(value: Json): string[] {
  if (typeof value !== "object" || value === null || isInline(value)) return [scalar(value)];
  if (Array.isArray(value)) {
    return value.flatMap((item) => lines(item).map((line, index) => (index === 0 ? "- " : "  ") + line));
  }
  return Object.entries(value).flatMap(([name, member]) => {
    if (isInline(member)) return `${scalar(name)}: ${scalar(member)}`;
    return [`${scalar(name)}:`, ...lines(member).map((line) => `  ${line}`)];
  });
}

function isInline(value: Json): boolean {
  return typeof value !== "object" || value === null || Object.keys(value).length === 0;
}

/** JSON is YAML, once control characters and line separators are escaped. */
function scalar(value: Json): string {
  if (typeof value === "string" && PLAIN.test(value)) return value;
  return forJsonLog(stringifyJson(value));
}
