import { type JsonNode, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { mappedSchema } from "../../schemas/mapping.ts";
import { nearestParts } from "../../schemas/parts.ts";
import { isObscured } from "../../schemas/soundness.ts";
import { enclosingSchemas } from "../../schemas/surroundings.ts";
import { eachSchema } from "../../schemas/visit.ts";

const MOST_VARIANTS = 3;

export const discriminatorProperty: Rule = defineRule({
  name: "discriminator-property",
  group: "correctness",
  codes: {
    E1155: {
      severity: "warning",
      docs: {
        what: "The property that a discriminator reads is not defined, or not required, by every variant.",
        why: "A payload without it cannot be told from the other variants.",
        bad:
          'components:\n  schemas:\n    Pet: { oneOf: [{ $ref: "#/components/schemas/Cat" }], discriminator: { propertyName: kind } }\n    Cat: { properties: { kind: { const: Cat } } }',
        good:
          'components:\n  schemas:\n    Pet: { oneOf: [{ $ref: "#/components/schemas/Cat" }], discriminator: { propertyName: kind } }\n    Cat: { required: [kind], properties: { kind: { const: Cat } } }',
        fix: "Define and require the property in each variant, or in a schema that they all extend.",
      },
    },
    E1156: {
      severity: "error",
      docs: {
        what: "The property that a discriminator reads is undefined or optional, in Swagger 2.0 or OpenAPI 3.2.",
        why:
          "Swagger 2.0 requires it to be defined and required. OpenAPI 3.2 lets it be optional only beside a `defaultMapping`.",
        bad: 'swagger: "2.0"\ndefinitions:\n  Pet: { discriminator: kind, properties: { kind: { type: string } } }',
        good:
          'swagger: "2.0"\ndefinitions:\n  Pet: { discriminator: kind, required: [kind], properties: { kind: { type: string } } }',
        fix: "Define and require the property, or in 3.2 add a `defaultMapping`.",
      },
    },
  },
  create(context) {
    const { report, spec, version } = context;
    const code = version === "2.0" || version === "3.2" ? "E1156" : "E1155";
    return eachSchema((schema, keywords) => {
      if (keywords.discriminator === undefined) return;
      const discriminator = schema.child("discriminator");
      const at = version === "2.0" ? discriminator : discriminator.child("propertyName");
      const name = at.string;
      if (name === undefined) return;
      const shared = sharedSchemas(schema, spec.schemas);
      const fallback = discriminator.child("defaultMapping");
      const fallbackSchema = fallback.exists ? mappedSchema(fallback, spec)?.value : undefined;
      const variants = variantsOf(schema, spec);
      const isAtFault = (variant: JsonNode, has: (node: JsonNode) => boolean): boolean => {
        if (has(spec.follow(variant)) || nearestParts(spec.schemas, variant).some(has)) return false;
        const outline = outlineOf(spec.schemas, variant);
        return outline.allows("object") && !outline.nodes.some((node) => has(node) || node.value === fallbackSchema);
      };
      const lacking = (has: (node: JsonNode) => boolean): JsonNode[] =>
        shared.some(has) ? [] : variants.filter((variant) => isAtFault(variant, has));
      const undefinedIn = lacking((node) => node.child("properties").child(name).exists);
      const isUndefined = undefinedIn.length > 0;
      const culprits = isUndefined || fallback.exists
        ? undefinedIn
        : lacking((node) => node.child("required").strings.includes(name));
      const [first] = culprits;
      if (first === undefined || isObscured(outlineOf(spec.schemas, schema), context)) return;
      const named = culprits.filter((culprit) => culprit !== schema);
      const share = named.length === variants.length ? "any variant" : `${named.length} of ${variants.length} variants`;
      const scope = named.length === 0 ? "" : ` in ${share}`;
      report({
        code,
        message: `discriminator property \`${name}\` is not ${isUndefined ? "defined" : "required"}${scope}`,
        at,
        related: named.slice(0, MOST_VARIANTS).map((at) => ({
          at,
          label: isUndefined ? "this lacks it" : "it is optional here",
        })),
        help: isUndefined
          ? didYouMean(name, outlineOf(spec.schemas, first).propertyNames) ?? `define \`${name}\` under \`properties\``
          : `add \`${name}\` to \`required\`${version === "3.2" ? ", or give a `defaultMapping`" : ""}`,
      });
    });
  },
});

/** The schemas that bind the value whichever variant it is, those around an inline one included. */
function sharedSchemas(schema: JsonNode, engine: SchemaEngine): JsonNode[] {
  return [schema, ...enclosingSchemas(schema)].flatMap((each) => engine.conjuncts(each));
}

/** The members of its union, or else the schemas that it maps to, or else the schema itself. */
function variantsOf(schema: JsonNode, spec: Spec): JsonNode[] {
  const members = spec.schemas.conjuncts(schema).flatMap((part) =>
    ["oneOf", "anyOf"].flatMap((keyword) => part.child(keyword).items())
  );
  if (members.length > 0) return members;
  const mapped = schema.descendant(["discriminator", "mapping"]).members().flatMap((mapping) =>
    mappedSchema(mapping, spec) ?? []
  );
  return mapped.length > 0 ? mapped : [schema];
}
