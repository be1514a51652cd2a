import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const openapiTags: Rule = defineRule({
  name: "openapi-tags",
  group: "style",
  codes: {
    E1215: {
      severity: "warning",
      docs: {
        what: "The spec declares no tags.",
        why: "The top-level `tags` gives the sections of the docs their order and descriptions.",
        bad: "tags: []",
        good: "tags: [{ name: pets }]",
        fix: "Declare the tags that the operations use.",
      },
    },
  },
  create: (context) => ({ Document: (document) => requireField(document, "tags", "the spec", context) }),
});
