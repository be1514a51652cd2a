import { escapeToken } from "@steadfast/json-pointer";
import { isJsonObject, type JsonNode, type JsonObject, perObject, type Resolution } from "@steadfast/json-schema";
import type { SpecProblem } from "../problem.ts";
import type { ReadError } from "../read/read_error.ts";
import { SourceFile } from "../source/source_file.ts";

/** The problem of a `$ref` whose file is there, or that names none. */
export function brokenReference(
  from: JsonNode,
  reference: string,
  resolution: Exclude<Resolution, { kind: "found" | "no-document" }>,
): SpecProblem {
  const base = { kind: "reference", at: from.child("$ref") } as const;
  const lead = `reference \`${reference}\``;
  switch (resolution.kind) {
    case "malformed":
      return { ...base, message: `${lead} is malformed: ${resolution.reason}` };
    case "no-anchor":
      return { ...base, message: `${lead} leads nowhere: no schema has the anchor \`${resolution.anchor}\`` };
    case "no-member": {
      const { parent, token } = resolution;
      return {
        ...base,
        message: `${lead} leads nowhere: ${describePlace(parent)} has no \`${token}\``,
        ...hintFor(parent, token, reference),
      };
    }
  }
}

/** The problem of a `$ref` or an `externalValue` whose file could not be read. */
export function unreadFile(at: JsonNode, name: string, error: ReadError): SpecProblem {
  const lead = at.key === "$ref" ? `reference \`${at.string}\` leads nowhere: ` : "";
  return { kind: "reference", at, message: `${lead}cannot read \`${name}\`: ${error.message}`, help: error.help };
}

function describePlace({ parent, pointer, document }: JsonNode): string {
  if (parent !== undefined) return `\`#${pointer}\``;
  return document instanceof SourceFile ? `\`${document.name}\`` : "the document";
}

/** The names are listed once for an object, however many references miss in it. */
const namesIn = perObject((object: JsonObject) => Object.keys(object));

function hintFor({ value }: JsonNode, token: string, reference: string): Pick<SpecProblem, "help" | "misspelt"> {
  if (!isJsonObject(value)) return {};
  const candidates = namesIn(value);
  const unescaped = candidates
    .filter((name) => name.includes("/") && `${reference}/`.includes(`/${name}/`))
    .sort((a, b) => b.length - a.length)[0];
  if (unescaped === undefined) return { misspelt: { word: token, candidates } };
  return { help: `in a pointer \`${unescaped}\` is written \`${escapeToken(unescaped)}\`` };
}
