// JSON Schema 2020-12 Core, section 8.2.3. A reference that leads nowhere asks for nothing.
import type { Check, Plan } from "../compile/check.ts";
import type { Keyword, Site } from "../compile/keyword.ts";
import type { Scope } from "../compile/run.ts";
import type { JsonNode } from "../json/node.ts";
import { splitFragment } from "../references/uri.ts";
import { guardedPlan } from "./applicators.ts";

function jumpTo(target: JsonNode, site: Site): Check {
  const { registry } = site.reader;
  const check = site.inPlace(target).asCheck();
  const resource = registry.resourceOf(target);
  return resource === registry.resourceOf(site.schema) ? check : site.run.within(resource, check);
}

function staticPlan(target: JsonNode | undefined, site: Site): Plan | undefined {
  return target && guardedPlan(site, jumpTo(target, site));
}

export const ref: Keyword = {
  name: "$ref",
  compile: (at, site) => staticPlan(site.reader.follow(site.schema, at.string), site),
};

/** From 2019-09, and found in OpenAPI 3.1 specs. */
export const recursiveRef: Keyword = {
  name: "$recursiveRef",
  compile: (_at, site) => staticPlan(site.reader.target(site.schema), site),
};

export const dynamicRef: Keyword = {
  name: "$dynamicRef",
  compile(at, site) {
    const { reader, run } = site;
    const initial = reader.follow(site.schema, at.string);
    const anchor = splitFragment(at.string ?? "").fragment.slice(1);
    if (initial?.child("$dynamicAnchor").value !== anchor) return staticPlan(initial, site);

    run.scopeMatters = true;
    const checks = new Map<Scope, Check>();
    const checkIn = (scope: Scope): Check => {
      const candidates = scope.resources.map((resource) => reader.registry.dynamicAnchor(resource, anchor));
      const check = jumpTo(candidates.find((schema) => schema !== undefined) ?? initial, site);
      checks.set(scope, check);
      return check;
    };
    return guardedPlan(site, (value, report, evaluated) => {
      return (checks.get(run.scope) ?? checkIn(run.scope))(value, report, evaluated);
    });
  },
};
