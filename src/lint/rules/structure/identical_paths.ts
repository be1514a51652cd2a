import type { JsonNode } from "@steadfast/json-schema";
import { blankVariables } from "../../../contract/routing/template.ts";
import { braceFault, patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const identicalPaths: Rule = defineRule({
  name: "no-identical-paths",
  group: "correctness",
  codes: {
    E1008: {
      severity: "warning",
      docs: {
        what: "Two paths differ only in the names of their variables.",
        why: "They match the same URLs, so OpenAPI forbids the pair, even with different methods.",
        bad: "paths:\n  /pets/{id}: {}\n  /pets/{name}: {}",
        good: "paths:\n  /pets/{id}: {}\n  /pets/by-name/{name}: {}",
        fix: "Move the operations under one of the paths, or tell the paths apart by a fixed segment.",
      },
    },
  },
  create: ({ report }) => ({
    Paths(paths) {
      const byShape = new Map<string, JsonNode>();
      for (const item of patternedMembers(paths)) {
        if (braceFault(item.key) !== undefined) continue;
        const shape = blankVariables(item.key);
        const first = byShape.get(shape);
        if (first === undefined) {
          byShape.set(shape, item);
          continue;
        }
        report({
          message: `path \`${item.key}\` matches the same URLs as \`${first.key}\``,
          at: item,
          part: "key",
          related: [{ at: first, part: "key", label: "the same but for the names of its variables" }],
          help: "move the operations under one of the two paths",
        });
      }
    },
  }),
});
