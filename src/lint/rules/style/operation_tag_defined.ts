import type { JsonNode } from "@steadfast/json-schema";
import { rationedNearest } from "../../misspelling.ts";
import { defineRule, type Edit, type Rule } from "../../rule.ts";

export const operationTagDefined: Rule = defineRule({
  name: "operation-tag-defined",
  group: "style",
  codes: {
    E1213: {
      severity: "warning",
      docs: {
        what: "An operation uses a tag that the top-level `tags` does not declare.",
        why: "Its section has no description and no set place, and a misspelt tag makes a section of its own.",
        bad: "paths:\n  /pets:\n    get: { tags: [pets] }",
        good: "tags: [{ name: pets }]\npaths:\n  /pets:\n    get: { tags: [pets] }",
        fix: "Declare the tag, as `convert --fix` does, or correct its name.",
      },
    },
  },
  create({ report, spec, follow }) {
    const list = spec.root.child("tags");
    const declared = new Set(list.items().flatMap((tag) => follow(tag, "Tag")?.child("name").string ?? []));
    const firstUses = new Map<string, JsonNode>();
    return {
      Operation(operation) {
        for (const use of operation.child("tags").items()) {
          const name = use.string;
          if (name !== undefined && !declared.has(name) && !firstUses.has(name)) firstUses.set(name, use);
        }
      },
      finish() {
        if (list.exists && !Array.isArray(list.value)) return;
        // With no list to add to, each fix makes the same whole list.
        const whole: Edit = { op: "set", at: list, value: [...firstUses.keys()].map((name) => ({ name })) };
        const nearest = rationedNearest();
        let end = list.items().length;
        for (const [name, at] of firstUses) {
          const message = `tag \`${name}\` is not declared`;
          const meant = nearest(name, () => [...declared]);
          if (meant !== undefined) {
            report({ message, at, help: `did you mean \`${meant}\`?` });
            continue;
          }
          const edit: Edit = list.exists ? { op: "set", at: list.child(end++), value: { name } } : whole;
          report({
            message,
            at,
            help: "add it to the top-level `tags`",
            fix: { description: `declare tag \`${name}\``, edits: [edit] },
          });
        }
      },
    };
  },
});
