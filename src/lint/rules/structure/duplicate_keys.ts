import { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const duplicateKeys: Rule = defineRule({
  name: "duplicate-keys",
  group: "correctness",
  codes: {
    E1104: {
      severity: "error",
      docs: {
        what: "An object has the same key twice.",
        why: "Most JSON parsers keep the last value and drop the first without a word. In YAML, the fault is " +
          "E1001.",
        bad: [
          "{",
          '  "openapi": "3.1.0",',
          '  "info": { "title": "Pets", "version": "1" },',
          '  "paths": { "/pets": { "get": {} }, "/pets": { "post": {} } }',
          "}",
        ].join("\n"),
        good: [
          "{",
          '  "openapi": "3.1.0",',
          '  "info": { "title": "Pets", "version": "1" },',
          '  "paths": { "/pets": { "get": {}, "post": {} } }',
          "}",
        ].join("\n"),
        fix: "Merge the two values under one key.",
      },
    },
  },
  create: ({ spec, report }) => ({
    finish() {
      // The loader refuses a YAML file with such a key, unless it is told to read past them.
      for (const file of spec.files) {
        for (const { key, tokens, first, second, equal } of file.duplicateKeys()) {
          report({
            message: `key \`${key}\` is written twice in one object`,
            at: second,
            within: JsonNode.root(file).descendant(tokens.slice(0, -1)),
            label: "written again here",
            related: [{ at: first, label: "first written here" }],
            help: equal ? "remove one of the two" : "merge the two values, or rename one key",
            fix: equal ? { description: `remove the repeated key \`${key}\``, edits: [] } : undefined,
          });
        }
      }
    },
  }),
});
