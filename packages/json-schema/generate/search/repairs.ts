import type { JsonNode } from "../../json/node.ts";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.ts";
import { Flaw } from "./draft.ts";
import { waysToAvoid, without } from "./negation.ts";
import type { Decision, Option, Plan } from "./plan.ts";
import type { Run } from "./run.ts";

/** A keyword that a built value breaks, with the ways to build one that does not. */
export interface Repair extends Decision {
  readonly flaw: number;
}

/**
 * Checks the keywords that building pays no heed to. Most values meet them by chance, so it is cheaper to look
 * afterwards than to branch on each beforehand.
 */
export function findRepair(run: Run, plan: Plan, value: Json): Repair | undefined {
  const broken = brokenCondition(run, plan, value) ??
    (isJsonObject(value) ? brokenDependency(run, plan, value) : undefined) ??
    matchedExclusion(run, plan, plan.shape.uses("not"), value) ?? unevaluatedLeftover(run, plan, value);
  if (broken !== undefined) return { ...broken, flaw: Flaw.broken };
  const rivalry = matchedExclusion(run, plan, plan.rivals, value);
  return rivalry && { ...rivalry, flaw: Flaw.ambiguous };
}

function brokenCondition(run: Run, { shape }: Plan, value: Json): Decision | undefined {
  for (const condition of shape.uses("if")) {
    const [then, otherwise] = [condition.parent?.child("then"), condition.parent?.child("else")];
    const holds = run.matches(condition, value);
    const branch = holds ? then : otherwise;
    if (!branch?.exists || run.matches(branch, value)) continue;
    const met = { schemas: then?.exists ? [condition, then] : [condition] };
    const negated = condition.withValue({ not: condition.value ?? true });
    const unmet = { schemas: otherwise?.exists ? [negated, otherwise] : [negated] };
    return { about: branch, options: holds ? [met, unmet] : [unmet, met] };
  }
  return undefined;
}

function brokenDependency(run: Run, { shape }: Plan, value: JsonObject): Decision | undefined {
  for (const keyword of ["dependentRequired", "dependentSchemas", "dependencies"]) {
    for (const dependency of shape.uses(keyword).flatMap((use) => use.members())) {
      if (!Object.hasOwn(value, dependency.key)) continue;
      const needs = Array.isArray(dependency.value) ? dependency.withValue({ required: dependency.value }) : dependency;
      if (run.matches(needs, value)) continue;
      return { about: dependency, options: [{ schemas: [needs] }, { schemas: [without(dependency, dependency.key)] }] };
    }
  }
  return undefined;
}

function matchedExclusion(run: Run, plan: Plan, excluded: readonly JsonNode[], value: Json): Decision | undefined {
  const matched = excluded.find((schema) => run.matches(schema, value));
  return matched && { about: matched, options: optionsOf(waysToAvoid(plan.shape, matched, value)) };
}

function* optionsOf(schemas: Iterable<JsonNode>): Generator<Option> {
  for (const schema of schemas) yield { schemas: [schema] };
}

/** What counts as evaluated depends on which schemas match, so the validator is asked about the finished value. */
function unevaluatedLeftover(run: Run, { shape }: Plan, value: Json): Decision | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  for (const use of shape.uses(Array.isArray(value) ? "unevaluatedItems" : "unevaluatedProperties")) {
    if (use.parent === undefined || run.matches(use.parent, value)) continue;
    const errors = run.engine.compile(use.parent, run.settings.direction).explain(value, Infinity);
    const leftovers = errors.flatMap(({ keyword, path, property }) =>
      path[0] ?? (keyword === use.key ? property ?? [] : [])
    );
    const schema = use.value ?? true;
    if (Array.isArray(value)) {
      const shorter = value.map((_, index) => ({ schemas: [use.withValue({ maxItems: value.length - index - 1 })] }));
      return { about: use.parent, options: [{ schemas: [use.withValue({ items: schema })] }, ...shorter] };
    }
    if (leftovers.length === 0) continue;
    const repair = use.withValue({ properties: Object.fromEntries(leftovers.map((name) => [name, schema])) });
    return { about: repair, options: [{ schemas: [repair] }] };
  }
  return undefined;
}
