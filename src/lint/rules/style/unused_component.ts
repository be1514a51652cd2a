import type { JsonNode } from "@steadfast/json-schema";
import { findReachable } from "../../reachable.ts";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";
import { componentSections } from "../../visitors.ts";
import { nounOf } from "../../wording.ts";

export const unusedComponent: Rule = defineRule({
  name: "oas3-unused-component",
  aliases: ["oas2-unused-component", "oas2-unused-definition"],
  group: "style",
  codes: {
    E1221: {
      severity: "warning",
      docs: {
        what: "No operation or webhook leads to a component.",
        why: "It is dead weight in the docs and SDKs, or a reference to it was forgotten.",
        bad: "paths: { /pets: {} }\ncomponents:\n  schemas:\n    Pet: { type: object }",
        good:
          'paths:\n  /pets:\n    parameters: [{ name: like, in: query, schema: { $ref: "#/components/schemas/Pet" } }]\ncomponents:\n  schemas:\n    Pet: { type: object }',
        fix: "Refer to the component or remove it.",
      },
    },
  },
  create: (context) => ({
    finish() {
      const { spec, report } = context;
      // A spec of components alone is a library for other specs.
      if (["paths", "webhooks"].every((field) => spec.root.child(field).members().length === 0)) return;
      const { objects, schemeNames } = findReachable(context);
      // From 3.2 on, a requirement may name its scheme by a reference.
      const schemes = new Set([...schemeNames].flatMap((name) => [name, name.slice(name.lastIndexOf("/") + 1)]));
      for (const { section, type } of componentSections(spec)) {
        for (const at of section.members()) {
          if (objects.has(typeof at.value === "object" ? at.value : at.id)) continue;
          if (type === "SecurityScheme" && (schemes.has(at.key) || isAliased(at, section, context))) continue;
          report({
            message: `${nounOf(type)} \`${at.key}\` is never used`,
            at,
            part: "key",
            help: "refer to it, or remove it",
          });
        }
      }
    },
  }),
});

function isAliased(scheme: JsonNode, section: JsonNode, { follow }: RuleContext<"E1221">): boolean {
  return section.members().some((other) =>
    other.key !== scheme.key && follow(other, "SecurityScheme")?.value === scheme.value
  );
}
