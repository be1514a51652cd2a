// JSON Schema 2020-12 Core, section 10.2: subschemas that apply to the value itself. Unions are in unions.ts.
import { type Check, mergePlans, type Plan, planByKind } from "../compile/check.ts";
import type { CompiledSchema } from "../compile/compiled_schema.ts";
import { failure, isSchema, type Keyword } from "../compile/keyword.ts";
import type { JsonObject } from "../json/value.ts";

/** A schema as a check, still without compiling it. */
export function checkOf(schema: CompiledSchema): Check {
  return (value, report, evaluated) => schema.check(value, report, evaluated);
}

/** A plan that checks only the objects that have a certain property. */
export function whenPresent(name: string, check: Check<JsonObject>): Plan {
  return { object: (object, report, evaluated) => !Object.hasOwn(object, name) || check(object, report, evaluated) };
}

export const allOf: Keyword = {
  name: "allOf",
  revisits: true,
  compile: (at, site) =>
    mergePlans(at.items().map((member) => checkOf(site.inPlace(member))).map((check) => planByKind(() => check))),
};

export const not: Keyword = {
  name: "not",
  revisits: true,
  compile(at, site) {
    if (!isSchema(at)) return undefined;
    const schema = site.asCondition(at);
    const fail = failure(at);
    const check: Check = (value, report) => !schema.check(value) || fail(value, report);
    return planByKind(() => check);
  },
};

export const ifThenElse: Keyword = {
  name: "if",
  revisits: true,
  compile(at, site) {
    if (!isSchema(at)) return undefined;
    const condition = site.asCondition(at);
    const [whenTrue, whenFalse] = [site.sibling("then"), site.sibling("else")].map((at) => at && site.inPlace(at));
    const check: Check = (value, report, evaluated) =>
      (condition.attempt(value, evaluated) ? whenTrue : whenFalse)?.check(value, report, evaluated) ?? true;
    return planByKind(() => check);
  },
};

export const dependentSchemas: Keyword = {
  name: "dependentSchemas",
  revisits: true,
  compile: (at, site) =>
    mergePlans(at.members().map((schema) => whenPresent(schema.key, checkOf(site.inPlace(schema))))),
};
