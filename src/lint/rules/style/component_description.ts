import { isJsonObject } from "@steadfast/json-schema";
import type { ObjectType } from "@steadfast/openapi";
import { lacks, requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { componentSections } from "../../visitors.ts";
import { nounOf } from "../../wording.ts";

/** Parameters have a rule of their own. */
const DESCRIBED: readonly ObjectType[] = [
  "Schema",
  "Response",
  "RequestBody",
  "Header",
  "Example",
  "Link",
  "SecurityScheme",
];

export const componentDescription: Rule = defineRule({
  name: "component-description",
  group: "style",
  codes: {
    E1209: {
      severity: "warning",
      docs: {
        what: "A reusable object has no `description`.",
        why: "Each becomes a named type or section, which readers meet away from any operation.",
        bad: "components:\n  schemas:\n    Pet: { type: object }",
        good: "components:\n  schemas:\n    Pet: { type: object, description: An animal that waits for a home. }",
        fix: "Describe the component.",
      },
    },
  },
  create: (context) => ({
    Document() {
      for (const { section, type } of componentSections(context.spec)) {
        if (!DESCRIBED.includes(type)) continue;
        for (const component of section.members()) {
          if (!isJsonObject(component.value) || component.child("$ref").exists) continue;
          if (type === "Example" && !lacks(component, "summary")) continue;
          // Before 3.2 a response must have one, which is a matter of structure.
          if (type === "Response" && context.version < "3.2" && !component.child("description").exists) continue;
          requireField(component, "description", `${nounOf(type)} \`${component.key}\``, context);
        }
      }
    },
  }),
});
