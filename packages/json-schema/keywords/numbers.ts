// JSON Schema 2020-12 Validation, section 6.2. `<` and `>` are exact between a number and a `bigint`.
import type { Plan } from "../compile/check.ts";
import { failure, type Keyword } from "../compile/keyword.ts";
import type { JsonNode } from "../json/node.ts";
import { isMultipleOf, isNumeric } from "../json/number.ts";

function lowerBound(at: JsonNode, isExclusive: boolean): Plan | undefined {
  const bound = at.value;
  if (!isNumeric(bound)) return undefined;
  const fail = failure(at, bound, isExclusive ? "exclusiveMinimum" : "minimum");
  return { number: (value, report) => !(isExclusive ? value <= bound : value < bound) || fail(value, report) };
}

function upperBound(at: JsonNode, isExclusive: boolean): Plan | undefined {
  const bound = at.value;
  if (!isNumeric(bound)) return undefined;
  const fail = failure(at, bound, isExclusive ? "exclusiveMaximum" : "maximum");
  return { number: (value, report) => !(isExclusive ? value >= bound : value > bound) || fail(value, report) };
}

/** Exclusive beside `exclusiveMinimum: true`, as in OpenAPI 3.0. */
export const minimum: Keyword = {
  name: "minimum",
  compile: (at, site) => lowerBound(at, site.sibling("exclusiveMinimum")?.value === true),
};

/** Exclusive beside `exclusiveMaximum: true`, as in OpenAPI 3.0. */
export const maximum: Keyword = {
  name: "maximum",
  compile: (at, site) => upperBound(at, site.sibling("exclusiveMaximum")?.value === true),
};

export const exclusiveMinimum: Keyword = { name: "exclusiveMinimum", compile: (at) => lowerBound(at, true) };

export const exclusiveMaximum: Keyword = { name: "exclusiveMaximum", compile: (at) => upperBound(at, true) };

export const multipleOf: Keyword = {
  name: "multipleOf",
  compile(at) {
    const divisor = at.value;
    if (!isNumeric(divisor) || !(divisor > 0 && divisor < Infinity)) return undefined;
    const fail = failure(at);
    return { number: (value, report) => isMultipleOf(value, divisor) || fail(value, report) };
  },
};
