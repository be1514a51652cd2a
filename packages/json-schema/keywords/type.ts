import { type Check, planByKind } from "../compile/check.ts";
import { failure, type Keyword } from "../compile/keyword.ts";
import type { JsonNode } from "../json/node.ts";
import { JSON_TYPES } from "../json/value.ts";

/** The names in a `type`. Gives nothing if any is unknown, such as Swagger's `file`, for that one may allow anything. */
export function typeNamesAt(at: JsonNode | undefined): string[] | undefined {
  if (at === undefined) return undefined;
  // In YAML, `[string, null]` holds a null where its author meant the name.
  const names = Array.isArray(at.value) ? at.value.map(String) : [at.string ?? ""];
  return names.length > 0 && names.every((name) => JSON_TYPES.some((type) => type === name)) ? names : undefined;
}

/** JSON Schema 2020-12 Validation, section 6.1.1. */
export const type: Keyword = {
  name: "type",
  compile(at) {
    const names = typeNamesAt(at);
    if (names === undefined) return undefined;
    const fail = failure(at, at.string ?? names);
    const refuse: Check = (value, report) => fail(value, report);
    const integer: Check = (value, report) =>
      typeof value !== "number" || Math.floor(value) === value || fail(value, report);
    return planByKind((kind) => {
      if (names.includes(kind)) return undefined;
      return kind === "number" && names.includes("integer") ? integer : refuse;
    });
  },
};
