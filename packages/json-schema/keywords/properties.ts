// JSON Schema 2020-12 Core, section 10.3.2. The three keywords share one pass over the object's members.
import { type Check, type Plan, wantsMore } from "../compile/check.ts";
import type { CompiledSchema } from "../compile/compiled_schema.ts";
import { guard } from "../compile/guard.ts";
import { failure, type Keyword, type Site } from "../compile/keyword.ts";
import type { Report } from "../errors/report.ts";
import type { JsonNode } from "../json/node.ts";
import { getMember, type JsonObject } from "../json/value.ts";
import { compilePattern } from "../pattern/compile.ts";

/** Up to here, looking up each declared name costs no more than a pass over a small object. */
const FEW_PROPERTIES = 2;

type MemberCheck = (object: JsonObject, name: string, report: Report | undefined) => boolean;

/** Checks a member that no other keyword has claimed. A forbidden one is a fault of the object that has it. */
export function leftoverCheck(at: JsonNode, site: Site): MemberCheck {
  if (at.value !== false) {
    const schema = site.forChild(at);
    return (object, name, report) => schema.checkChild(name, object[name] ?? null, report);
  }
  const declared = site.sibling("properties")?.members().map((property) => property.key) ?? [];
  const fail = failure(at, declared);
  return (object, name, report) => fail(object, report, name);
}

function members(site: Site): Plan {
  const declared = new Map<string, { name: string; schema: CompiledSchema }>();
  for (const property of site.sibling("properties")?.members() ?? []) {
    declared.set(property.key, { name: property.key, schema: site.forChild(property) });
  }
  const patterned = (site.sibling("patternProperties")?.members() ?? []).map((property) => {
    const pattern = compilePattern(property.key);
    // Any name may be one that a broken pattern was meant to allow.
    return { pattern: pattern ?? /(?:)/, schema: site.forChild(pattern ? property : property.withValue(true)) };
  });
  const additional = site.sibling("additionalProperties");
  const checkLeftover = additional && leftoverCheck(additional, site);

  // Objects of one sort come with their names in one order, so the last one's lookups usually serve again.
  const lastSeen = [...declared.values()];

  const check: Check<JsonObject> = (object, report, evaluated) => {
    let position = 0;
    let valid = true;
    for (const name in object) {
      const member = object[name] ?? null;
      let property = position < lastSeen.length ? lastSeen[position] : undefined;
      if (property === undefined || property.name !== name) {
        property = declared.get(name);
        if (property !== undefined && position < lastSeen.length) lastSeen[position] = property;
      }
      position++;
      let isClaimed = property !== undefined;
      if (property !== undefined && !property.schema.checkChild(name, member, report)) valid = false;
      if (patterned.length > 0) {
        for (const { pattern, schema } of patterned) {
          if (!pattern.test(name)) continue;
          isClaimed = true;
          if (!schema.checkChild(name, member, report)) valid = false;
        }
      }
      if (!isClaimed && checkLeftover !== undefined && !checkLeftover(object, name, report)) valid = false;
      if (!valid && !wantsMore(report)) return false;
      if (evaluated !== undefined && (isClaimed || checkLeftover !== undefined)) evaluated.add(name);
    }
    return valid;
  };
  if (patterned.length > 0) return { object: guard(site.run, check) };
  if (checkLeftover !== undefined || declared.size > FEW_PROPERTIES) return { object: check };

  // Each member of an `allOf` or a union may declare just a few properties of an object that has thousands.
  const few = [...declared.values()];
  return {
    object(object, report, evaluated) {
      if (report !== undefined || evaluated !== undefined) return check(object, report, evaluated);
      for (const { name, schema } of few) {
        const member = getMember(object, name);
        if (member !== undefined && !schema.check(member)) return false;
      }
      return true;
    },
  };
}

export const properties: Keyword = { name: "properties", compile: (_at, site) => members(site) };

export const patternProperties: Keyword = {
  name: "patternProperties",
  compile: (_at, site) => site.sibling("properties") ? undefined : members(site),
};

export const additionalProperties: Keyword = {
  name: "additionalProperties",
  compile: (_at, site) => site.sibling("properties") || site.sibling("patternProperties") ? undefined : members(site),
};
