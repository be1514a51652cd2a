import type { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { namedSchemasOf } from "../../schemas/mapping.ts";

export const descriptionDuplication: Rule = defineRule({
  name: "description-duplication",
  group: "style",
  codes: {
    E1232: {
      severity: "info",
      docs: {
        what: "Two operations, tags or named schemas have the same description, or one repeats its own summary.",
        why: "Copied text tells the reader nothing new, and was often meant to be changed.",
        bad: "paths:\n  /pets:\n    get: { description: Lists pets. }\n    post: { description: Lists pets. }",
        good: "paths:\n  /pets:\n    get: { description: Lists pets. }\n    post: { description: Adds a pet. }",
        fix: "Say what sets each apart.",
      },
    },
  },
  create({ report, spec }) {
    const checker = (noun: string): (node: JsonNode) => void => {
      const firstUses = new Map<string, JsonNode>();
      return (node) => {
        const at = node.child("description");
        const text = at.string?.trim();
        if (!text) return;
        const summary = node.child("summary");
        const first = summary.string?.trim() === text ? summary : firstUses.get(text);
        if (first === undefined) return void firstUses.set(text, at);
        const message = `the description repeats ${first === summary ? "the summary" : `that of another ${noun}`}`;
        report({ message, at, related: [{ at: first, label: "first written here" }] });
      };
    };
    const checkSchema = checker("schema");
    return {
      Operation: checker("operation"),
      Tag: checker("tag"),
      Document: () => namedSchemasOf(spec).members().forEach(checkSchema),
    };
  },
});
