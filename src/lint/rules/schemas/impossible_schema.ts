import type { Contradiction, JsonNode, JsonObject, SchemaEngine } from "@steadfast/json-schema";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";
import { contradictionOf, isAbove, propertyClashesOf } from "../../schemas/contradiction.ts";
import { undefinedRequiredNames } from "../../schemas/defined_names.ts";
import { nearestParts } from "../../schemas/parts.ts";
import { isNegated } from "../../schemas/surroundings.ts";
import { mistypedMembers } from "../../schemas/types.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";

const BOUNDS = [["minimum", "maximum"], ["minLength", "maxLength"], ["minItems", "maxItems"], [
  "minProperties",
  "maxProperties",
]] as const;

export const impossibleSchema: Rule = defineRule({
  name: "impossible-schema",
  group: "correctness",
  codes: {
    E1012: {
      severity: "warning",
      docs: {
        what: "No value can fit a schema, or a property that several members of `allOf` describe.",
        why: "Every request that has the value is invalid, and no valid response can be made.",
        bad: "components:\n  schemas:\n    Limit: { type: integer, minimum: 100, maximum: 10 }",
        good: "components:\n  schemas:\n    Limit: { type: integer, minimum: 10, maximum: 100 }",
        fix: "Change one of the keywords that contradict each other.",
      },
    },
  },
  create(context) {
    const { report, spec, version } = context;
    const engine = spec.schemas;

    function reportAt(schema: JsonNode, { message, at, related }: Contradiction): void {
      const places = [at, ...related];
      const primary = places.find((place) => isWithin(place, schema)) ??
        schema.child(schema.child("allOf").exists ? "allOf" : "$ref");
      report({
        message,
        at: primary,
        related: places.filter((place) => place !== primary).map((at) => ({ at, label: "part of the conflict" })),
      });
    }

    /** An object may do without an optional property, but `allOf` cannot override one as its author expects. */
    function checkProperties(schema: JsonNode): void {
      for (const [name, clash] of propertyClashesOf(engine, schema)) {
        const isInherited = nearestParts(engine, schema).slice(1).some((part) =>
          propertyClashesOf(engine, part).has(name)
        );
        if (isInherited || isNegated(schema)) continue;
        reportAt(schema, { ...clash, message: `no value fits property \`${name}\`: ${clash.message}` });
      }
    }

    return eachSchemaOrInline(version, (schema, keywords) => {
      const proof = contradictionOf(engine, schema);
      const contradiction = proof ?? (mayCross(keywords) ? crossedBounds(engine, schema) : undefined);
      if (contradiction === undefined) return checkProperties(schema);
      if (isNegated(schema)) return;
      const { message, at, related } = contradiction;
      // `false` and `not: {}` say on purpose that nothing fits.
      if (related.length === 0 && (at.value === false || at.key === "not")) return;
      if (hasOtherCause(schema, context)) return;
      reportAt(schema, {
        at,
        related,
        message: proof === undefined ? message : `no value fits this schema: ${message}`,
      });
    });
  },
});

/** Crossed bounds are a slip even where null, or a value of another type, would still fit. */
function crossedBounds(engine: SchemaEngine, schema: JsonNode): Contradiction | undefined {
  const parts = nearestParts(engine, schema);
  const uses = (name: string): JsonNode[] =>
    parts.map((part) => part.child(name)).filter(({ number }) => number !== undefined);
  for (const [lower, upper] of BOUNDS) {
    for (const at of uses(lower)) {
      const crossed = uses(upper).find(({ number = Infinity }) => number < (at.number ?? -Infinity));
      if (crossed === undefined) continue;
      return { message: `\`${lower}\` ${at.number} is above \`${upper}\` ${crossed.number}`, at, related: [crossed] };
    }
  }
  return undefined;
}

function mayCross(keywords: JsonObject): boolean {
  return keywords.allOf !== undefined ||
    BOUNDS.some(([lower, upper]) =>
      keywords[lower] !== undefined && (keywords.$ref !== undefined || isAbove(keywords[lower], keywords[upper]))
    );
}

/** Whether the cause is reported elsewhere: by a rule that names it better, or at a part that is impossible alone. */
function hasOtherCause(schema: JsonNode, context: RuleContext<"E1012">): boolean {
  const engine = context.spec.schemas;
  const isImpossible = (part: JsonNode): boolean =>
    part.value !== schema.value && (contradictionOf(engine, part) ?? crossedBounds(engine, part)) !== undefined;
  const hasOwnRule = (part: JsonNode): boolean =>
    mistypedMembers(engine, part).length > 0 || undefinedRequiredNames(part, context).length > 0;
  const isAllImpossible = (variants: readonly JsonNode[]): boolean =>
    variants.length > 0 && variants.every(isImpossible);
  return nearestParts(engine, schema).some((part) => hasOwnRule(part) || isImpossible(part)) ||
    ["oneOf", "anyOf"].some((keyword) => isAllImpossible(schema.child(keyword).items()));
}

function isWithin(place: JsonNode, schema: JsonNode): boolean {
  let node = place.parent;
  while (node !== undefined && node.value !== schema.value) node = node.parent;
  return node !== undefined;
}
