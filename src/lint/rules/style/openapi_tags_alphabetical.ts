import type { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Edit, type Rule } from "../../rule.ts";

export const openapiTagsAlphabetical: Rule = defineRule({
  name: "openapi-tags-alphabetical",
  group: "style",
  codes: {
    E1216: {
      severity: "warning",
      docs: {
        what: "The top-level `tags` are not in alphabetical order.",
        why: "Docs list their sections in this order, and readers look for one by name.",
        bad: "tags: [{ name: pets }, { name: owners }]",
        good: "tags: [{ name: owners }, { name: pets }]",
        fix: "Sort the list, as `convert --fix` does.",
      },
    },
  },
  create: ({ report }) => ({
    Document(document) {
      const list = document.child("tags");
      const tags = list.items();
      if (tags.length < 2 || tags.some((tag) => tag.child("name").string === undefined)) return;
      const nameOf = (tag: JsonNode): string => tag.child("name").string ?? "";
      const { compare } = new Intl.Collator("en", { sensitivity: "accent" });
      const inOrder = (first: JsonNode, second: JsonNode): number => compare(nameOf(first), nameOf(second));
      const index = tags.findIndex((tag, index) => inOrder(tags[index - 1] ?? tag, tag) > 0);
      const [before, late] = [tags[index - 1], tags[index]];
      if (before === undefined || late === undefined) return;
      const edits = [...tags].sort(inOrder).flatMap((tag, index): Edit[] =>
        tag === tags[index] ? [] : [{ op: "set", at: list.child(index), value: tag.value ?? null }]
      );
      report({
        message: `tag \`${nameOf(late)}\` belongs before \`${nameOf(before)}\``,
        at: late.child("name"),
        help: "sort the tags by name",
        fix: { description: "sort the tags by name", edits },
      });
    },
  }),
});
