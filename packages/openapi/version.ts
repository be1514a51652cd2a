import { isJsonObject, type JsonNode, jsonTypeOf, previewJson } from "@steadfast/json-schema";
import type { SpecVersion } from "./model/types.ts";
import type { SpecProblem } from "./problem.ts";

const VERSIONS: readonly SpecVersion[] = ["2.0", "3.0", "3.1", "3.2"];
const HELP = 'a spec starts with `openapi: 3.0.x`, `3.1.x` or `3.2.x`, or with `swagger: "2.0"`';

/** The version that a document declares, or why it has none that is read. */
export function versionOf(root: JsonNode): SpecVersion | SpecProblem {
  const { value = null } = root;
  if (value === null) return problem({ message: "the spec is empty", at: root });
  if (!isJsonObject(value)) {
    return problem({ message: `a spec must be an object, found ${jsonTypeOf(value)} ${previewJson(value)}`, at: root });
  }
  const field = root.child(root.child("openapi").exists ? "openapi" : "swagger");
  if (field.value === undefined) return problem({ message: "the spec has no `openapi` or `swagger` field", at: root });

  // Unquoted, `3.0` is the number 3.
  const written = field.string?.trim() ?? field.number?.toString() ?? "";
  const [, major, minor = "0"] = /^(\d+)(?:\.(\d+)(?:\.\d+(?:-[\w.]+)?)?)?$/.exec(written) ?? [];
  const version = VERSIONS.find((known) => known === `${major}.${minor}`);
  if (version === undefined) {
    return problem({ message: `\`${field.key}\` version ${previewJson(field.value)} is not supported`, at: field });
  }
  const rightField = version === "2.0" ? "swagger" : "openapi";
  if (field.key === rightField) return version;
  return problem({
    message: `version ${version} is declared under \`${field.key}\``,
    at: field,
    help: `rename \`${field.key}\` to \`${rightField}\``,
  });
}

function problem(details: Omit<SpecProblem, "kind">): SpecProblem {
  return { kind: "version", help: HELP, ...details };
}
