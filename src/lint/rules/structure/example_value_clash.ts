import { grammarOf } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";

const CLASHES = [
  ["value", "externalValue"],
  ["value", "dataValue"],
  ["value", "serializedValue"],
  ["serializedValue", "externalValue"],
] as const;

export const exampleValueClash: Rule = defineRule({
  name: "oas3-examples-value-or-externalValue",
  since: "3.0",
  group: "correctness",
  codes: {
    E1122: {
      severity: "error",
      docs: {
        what: "An example gives its value in two ways that exclude each other.",
        why: "Nothing says which is the example. Only `dataValue` may stand beside a serialized form.",
        bad: "components:\n  examples:\n    Rex: { value: Rex, externalValue: https://pets.test/rex.txt }",
        good: "components:\n  examples:\n    Rex: { value: Rex }",
        fix: "Keep one of the two.",
      },
    },
  },
  create: ({ version, report }) => ({
    Example(example) {
      const { fields } = grammarOf("Example", version);
      const clash = CLASHES.find((pair) => pair.every((name) => fields.has(name) && example.child(name).exists));
      if (clash === undefined) return;
      const [first, second] = clash;
      report({
        message: `the example has both \`${first}\` and \`${second}\`, which exclude each other`,
        at: example.child(second),
        part: "key",
        related: [{ at: example.child(first), part: "key", label: "clashes with this" }],
        help: "keep one of the two",
      });
    },
  }),
});
