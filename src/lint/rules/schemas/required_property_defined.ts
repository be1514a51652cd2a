import { type JsonNode, outlineOf } from "@steadfast/json-schema";
import { rationedNearest } from "../../misspelling.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { requiresOthers, undefinedRequiredNames } from "../../schemas/defined_names.ts";
import { holderOf, indexReferences } from "../../schemas/surroundings.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const requiredPropertyDefined: Rule = defineRule({
  name: "required-property-defined",
  group: "correctness",
  codes: {
    E1016: {
      severity: "warning",
      docs: {
        what: "`required` lists a name that no schema of that value defines.",
        why:
          "It is usually a misspelling, or what is left of a removed property, and it makes every usual value invalid.",
        bad: "components:\n  schemas:\n    Pet: { required: [nmae], properties: { name: { type: string } } }",
        good: "components:\n  schemas:\n    Pet: { required: [name], properties: { name: { type: string } } }",
        fix: "Correct the name, define the property, or take it off the list.",
      },
    },
  },
  create(context) {
    const nearest = rationedNearest();
    const references: JsonNode[] = [];
    const doubtful: JsonNode[] = [];
    const check = (schema: JsonNode): void => {
      for (const at of undefinedRequiredNames(schema, context)) {
        const { string: name = "" } = at;
        const holder = holderOf(schema);
        const whole = holder !== undefined && holder.step === undefined ? holder.schema : schema;
        const meant = nearest(name, () => outlineOf(context.spec.schemas, whole).propertyNames);
        context.report({
          message: `required property \`${name}\` is not defined`,
          at,
          help: meant === undefined
            ? "define it under `properties`, or remove it from `required`"
            : `did you mean \`${meant}\`?`,
        });
      }
    };
    return {
      ...eachSchema((schema, keywords) => {
        if (requiresOthers(keywords)) doubtful.push(schema);
      }),
      Reference(node, expected) {
        if (expected === "Schema") references.push(node);
      },
      finish() {
        if (doubtful.length > 0) indexReferences(context.spec, references);
        doubtful.forEach(check);
      },
    };
  },
});
