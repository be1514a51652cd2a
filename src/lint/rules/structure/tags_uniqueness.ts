import { jsonEqual, type JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const tagsUniqueness: Rule = defineRule({
  name: "openapi-tags-uniqueness",
  group: "correctness",
  codes: {
    E1127: {
      severity: "error",
      docs: {
        what: "The top-level `tags` list declares a name twice.",
        why: "Each name must be unique. Tools show one of the two descriptions, or the whole section twice.",
        bad: "tags: [{ name: pets }, { name: pets }]",
        good: "tags: [{ name: pets }, { name: owners }]",
        fix: "Merge the two tags, or rename one.",
      },
    },
  },
  create: ({ report, follow }) => ({
    Document(document) {
      const declared = new Map<string, { entry: JsonNode; tag: JsonNode }>();
      for (const entry of document.child("tags").items()) {
        const tag = follow(entry, "Tag");
        const name = tag?.child("name").string;
        if (tag === undefined || name === undefined) continue;
        const first = declared.get(name);
        if (first === undefined) {
          declared.set(name, { entry, tag });
          continue;
        }
        const isCopy = jsonEqual(first.tag.value ?? null, tag.value ?? null);
        report({
          message: `tag \`${name}\` is declared more than once`,
          at: entry.child("name"),
          label: "declared again here",
          related: [{ at: first.entry.child("name"), label: "first declared here" }],
          help: isCopy ? "remove one of the two" : "merge the two tags, or rename one",
          fix: isCopy
            ? { description: `remove the second tag \`${name}\``, edits: [{ op: "remove", at: entry }] }
            : undefined,
        });
      }
    },
  }),
});
