// JSON Schema 2020-12 Core, section 10.2: subschemas that apply to the value itself. Unions are in unions.ts.
import { allChecks, type Check, mergePlans, type Plan, planByKind } from "../compile/check.ts";
import { guard } from "../compile/guard.ts";
import { failure, isSchema, type Keyword, type Site } from "../compile/keyword.ts";
import type { JsonObject } from "../json/value.ts";

/** A plan that checks only the objects that have a certain property. */
export function whenPresent(name: string, check: Check<JsonObject>): Plan {
  return { object: (object, report, evaluated) => !Object.hasOwn(object, name) || check(object, report, evaluated) };
}

/** A plan that makes one guarded check of every kind of value. */
export function guardedPlan(site: Site, check: Check): Plan {
  const guarded = guard(site.run, check);
  return planByKind(() => guarded);
}

export const allOf: Keyword = {
  name: "allOf",
  compile(at, site) {
    const check = allChecks(at.items().map((member) => site.inPlace(member).asCheck()));
    return check && guardedPlan(site, check);
  },
};

export const not: Keyword = {
  name: "not",
  compile(at, site) {
    if (!isSchema(at)) return undefined;
    const schema = site.asCondition(at);
    const fail = failure(at);
    const check: Check = (value, report) => !schema.check(value) || fail(value, report);
    return guardedPlan(site, check);
  },
};

export const ifThenElse: Keyword = {
  name: "if",
  compile(at, site) {
    if (!isSchema(at)) return undefined;
    const condition = site.asCondition(at);
    const [whenTrue, whenFalse] = [site.sibling("then"), site.sibling("else")].map((at) => at && site.inPlace(at));
    const check: Check = (value, report, evaluated) =>
      (condition.attempt(value, evaluated) ? whenTrue : whenFalse)?.check(value, report, evaluated) ?? true;
    return guardedPlan(site, check);
  },
};

export const dependentSchemas: Keyword = {
  name: "dependentSchemas",
  compile: (at, site) =>
    mergePlans(at.members().map((schema) => whenPresent(schema.key, guard(site.run, site.inPlace(schema).asCheck())))),
};
