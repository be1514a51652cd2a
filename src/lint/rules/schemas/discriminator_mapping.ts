import type { JsonNode } from "@steadfast/json-schema";
import { rationedNearest } from "../../misspelling.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { missingTargets, namedSchemasOf, unlistedTargets } from "../../schemas/mapping.ts";

export const discriminatorMapping: Rule = defineRule({
  name: "discriminator-mapping",
  group: "correctness",
  since: "3.0",
  codes: {
    E1154: {
      severity: "warning",
      docs: {
        what: "A discriminator maps a value to a schema that does not exist.",
        why: "A payload with that value cannot be checked or decoded.",
        bad:
          'components:\n  schemas:\n    Pet: { required: [kind], properties: { kind: {} }, discriminator: { propertyName: kind, mapping: { cat: Kat } } }\n    Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }] }',
        good:
          'components:\n  schemas:\n    Pet: { required: [kind], properties: { kind: {} }, discriminator: { propertyName: kind, mapping: { cat: Cat } } }\n    Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }] }',
        fix: "Give the name of a schema under `components.schemas`, or a reference to one.",
      },
    },
    E1160: {
      severity: "warning",
      docs: {
        what: "A discriminator maps a value to a schema that the `oneOf` or `anyOf` beside it does not list.",
        why: "A discriminator only chooses among the variants, so a payload with that value is not valid as meant.",
        bad:
          'components:\n  schemas:\n    Pet:\n      required: [kind]\n      properties: { kind: {} }\n      oneOf: [{ $ref: "#/components/schemas/Cat" }]\n      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }\n    Cat: { type: object }\n    Dog: { required: [bark], properties: { bark: {} } }',
        good:
          'components:\n  schemas:\n    Pet:\n      required: [kind]\n      properties: { kind: {} }\n      oneOf: [{ $ref: "#/components/schemas/Cat" }]\n      discriminator: { propertyName: kind, mapping: { cat: Cat } }\n    Cat: { type: object }',
        fix: "Add the schema to the variants, or remove the entry.",
      },
    },
  },
  create({ report, spec }) {
    const nearest = rationedNearest();
    const named = namedSchemasOf(spec);
    return {
      Discriminator(discriminator) {
        for (const at of unlistedTargets(discriminator, spec)) {
          const message = `${subjectOf(at, discriminator)} leads to \`${at.string}\`, which is none of the variants`;
          report({ code: "E1160", message, at, help: "add it to the variants, or remove this entry" });
        }
        for (const at of missingTargets(discriminator, spec)) {
          const { string: text = "" } = at;
          const start = text.lastIndexOf("/") + 1;
          const name = text.slice(start);
          const meant = named.child(name).exists ? name : nearest(name, () => named.members().map(({ key }) => key));
          report({
            message: `${subjectOf(at, discriminator)} leads to \`${text}\`, which does not exist`,
            at,
            help: meant && `did you mean \`${start === 0 ? "" : "#/components/schemas/"}${meant}\`?`,
          });
        }
      },
    };
  },
});

function subjectOf(mapping: JsonNode, discriminator: JsonNode): string {
  return mapping.parent === discriminator ? "`defaultMapping`" : `discriminator value \`${mapping.key}\``;
}
