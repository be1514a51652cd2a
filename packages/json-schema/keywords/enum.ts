import { type Check, type Plan, planByKind } from "../compile/check.ts";
import { type Fail, failure, type Keyword } from "../compile/keyword.ts";
import { jsonEqual } from "../json/equal.ts";
import type { Json } from "../json/value.ts";

/** Whether `===` alone decides what equals this value. A large number may also equal a `bigint`. */
export function isSimple(value: Json): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return value === null || typeof value === "string" || typeof value === "boolean";
}

function among(values: readonly Json[], fail: Fail): Plan {
  const simple = new Set(values.filter(isSimple));
  const others = values.filter((value) => !isSimple(value));
  const [first] = values;
  const check: Check = (value, report) =>
    value === first || simple.has(value) || includesEqual(others, value) || fail(value, report);
  return planByKind(() => check);
}

function includesEqual(values: readonly Json[], value: Json): boolean {
  for (const candidate of values) if (jsonEqual(candidate, value)) return true;
  return false;
}

/** JSON Schema 2020-12 Validation, section 6.1.2. */
export const enumKeyword: Keyword = {
  name: "enum",
  compile: (at) => Array.isArray(at.value) ? among(at.value, failure(at)) : undefined,
};

/** JSON Schema 2020-12 Validation, section 6.1.3. */
export const constKeyword: Keyword = {
  name: "const",
  compile: (at) => among([at.value ?? null], failure(at)),
};
