import type { JsonNode } from "../../json/node.ts";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.ts";
import { Flaw } from "./draft.ts";
import { waysToAvoid, without } from "./negation.ts";
import { type Decision, isOpen, type Option, type Plan } from "./plan.ts";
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
  let first: Repair | undefined;
  for (
    const [decisions, flaw] of [
      [brokenKeywords(run, plan, value), Flaw.broken],
      [matchedExclusions(run, plan, plan.rivals, value), Flaw.ambiguous],
    ] as const
  ) {
    for (const decision of decisions) {
      first ??= { ...decision, flaw };
      // A keyword that is broken again after its decision is broken by something that the decision brought in.
      if (isOpen(plan, decision.about)) return { ...decision, flaw: first.flaw };
    }
  }
  return first;
}

function* brokenKeywords(run: Run, plan: Plan, value: Json): Generator<Decision> {
  yield* brokenConditions(run, plan, value);
  if (isJsonObject(value)) yield* brokenDependencies(run, plan, value);
  yield* matchedExclusions(run, plan, plan.shape.uses("not"), value);
  yield* unevaluatedLeftovers(run, plan, value);
}

function* brokenConditions(run: Run, { shape }: Plan, value: Json): Generator<Decision> {
  for (const condition of shape.uses("if")) {
    const [then, otherwise] = [condition.parent?.child("then"), condition.parent?.child("else")];
    const holds = run.matches(condition, value);
    const branch = holds ? then : otherwise;
    if (!branch?.exists || run.matches(branch, value)) continue;
    const met = { schemas: then?.exists ? [condition, then] : [condition] };
    const negated = condition.withValue({ not: condition.value ?? true });
    const unmet = { schemas: otherwise?.exists ? [negated, otherwise] : [negated] };
    yield { about: condition, options: holds ? [met, unmet] : [unmet, met] };
  }
}

function* brokenDependencies(run: Run, { shape }: Plan, value: JsonObject): Generator<Decision> {
  for (const keyword of ["dependentRequired", "dependentSchemas", "dependencies"]) {
    for (const dependency of shape.uses(keyword).flatMap((use) => use.members())) {
      if (!Object.hasOwn(value, dependency.key)) continue;
      const needs = Array.isArray(dependency.value) ? dependency.withValue({ required: dependency.value }) : dependency;
      if (run.matches(needs, value)) continue;
      yield { about: dependency, options: [{ schemas: [needs] }, { schemas: [without(dependency, dependency.key)] }] };
    }
  }
}

function* matchedExclusions(run: Run, plan: Plan, excluded: readonly JsonNode[], value: Json): Generator<Decision> {
  for (const about of excluded) {
    if (run.matches(about, value)) yield { about, options: optionsOf(waysToAvoid(plan.shape, about, value)) };
  }
}

function* optionsOf(schemas: Iterable<JsonNode>): Generator<Option> {
  for (const schema of schemas) yield { schemas: [schema] };
}

/** What counts as evaluated depends on which schemas match, so the validator is asked about the finished value. */
function* unevaluatedLeftovers(run: Run, { shape }: Plan, value: Json): Generator<Decision> {
  if (typeof value !== "object" || value === null) return;
  for (const use of shape.uses(Array.isArray(value) ? "unevaluatedItems" : "unevaluatedProperties")) {
    if (use.parent === undefined || run.matches(use.parent, value)) continue;
    const schema = use.value ?? true;
    if (Array.isArray(value)) {
      const shorter = value.map((_, index) => use.withValue({ maxItems: value.length - index - 1 }));
      yield { about: use, options: optionsOf([use.withValue({ items: schema }), ...shorter]) };
      continue;
    }
    const leftovers = run.engine.compile(use.parent, run.settings.direction).explain(value, Infinity)
      .flatMap(({ keyword, path, property }) => path[0] ?? (keyword === use.key ? property ?? [] : []));
    const repair = use.withValue({ properties: Object.fromEntries(leftovers.map((name) => [name, schema])) });
    if (leftovers.length > 0) yield { about: repair, options: optionsOf([repair]) };
  }
}
