import { defineRule, type Rule } from "../../rule.ts";
import { missingTargets, namedSchemasOf } from "../../schemas/mapping.ts";
import { rationedNearest } from "../../suggestions.ts";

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
  },
  create({ report, spec }) {
    const nearest = rationedNearest();
    const named = namedSchemasOf(spec);
    return {
      Discriminator(discriminator) {
        for (const at of missingTargets(discriminator, spec)) {
          const { string: text = "" } = at;
          const start = text.lastIndexOf("/") + 1;

          const name = text.slice(start);
          const meant = named.child(name).exists ? name : nearest(name, () => named.members().map(({ key }) => key));
          const subject = at.parent === discriminator ? "`defaultMapping`" : `discriminator value \`${at.key}\``;
          report({
            message: `${subject} leads to \`${text}\`, which does not exist`,
            at,
            help: meant && `did you mean \`${start === 0 ? "" : "#/components/schemas/"}${meant}\`?`,
          });
        }
      },
    };
  },
});
