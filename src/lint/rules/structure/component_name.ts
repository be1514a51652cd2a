import type { JsonNode } from "@steadfast/json-schema";
import { grammarOf } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { type Mentions, renamer } from "./component_renaming.ts";

/** A reference with an odd character in it. Keeping all the others would cost a big spec much memory. */
const MAY_BE_MISNAMED = /[^\w./#-]/;

export const componentName: Rule = defineRule({
  name: "component-name",
  since: "3.0",
  group: "correctness",
  codes: {
    E1011: {
      severity: "warning",
      docs: {
        what: "The name of a component has a character other than ASCII letters, digits, `.`, `-` and `_`.",
        why: "OpenAPI forbids it. Such a name must be escaped in references, and generators make broken " +
          "identifiers of it.",
        bad: "components:\n  schemas:\n    Not Found: { type: object }",
        good: "components:\n  schemas:\n    NotFound: { type: object }",
        fix: "Rename the component, and the references to it.",
      },
    },
  },
  create(context) {
    const { version, report } = context;
    const misnamed: JsonNode[] = [];
    const mentions: Mentions = { references: [], requirements: [], discriminators: [] };
    return {
      Components(components) {
        const { fields } = grammarOf("Components", version);
        for (const section of components.members().filter(({ key }) => fields.has(key))) {
          for (const component of section.members()) {
            if (!/^[\w.-]+$/.test(component.key) && component.key !== "$ref") misnamed.push(component);
          }
        }
      },
      Reference(node) {
        const reference = node.child("$ref");
        if (MAY_BE_MISNAMED.test(reference.string ?? "")) mentions.references.push(reference);
      },
      Link: (link) => void mentions.references.push(link.child("operationRef")),
      SecurityRequirement: (requirement) => void mentions.requirements.push(requirement),
      Discriminator: (discriminator) => void mentions.discriminators.push(discriminator),
      finish() {
        if (misnamed.length === 0) return;
        const rename = renamer(mentions, context);
        for (const component of misnamed) {
          const fix = rename(component);
          report({
            message: `component name \`${component.key}\` may have only letters, digits, \`.\`, \`-\` and \`_\``,
            at: component,
            part: "key",
            help: fix?.description,
            fix,
          });
        }
      },
    };
  },
});
