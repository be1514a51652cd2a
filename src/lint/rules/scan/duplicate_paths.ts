import type { JsonNode } from "@steadfast/json-schema";
import { blankVariables } from "../../../contract/routing/template.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";

export const duplicatePaths: Rule = defineRule({
  name: "duplicate-paths",
  group: "scan",
  codes: {
    E1305: {
      severity: "warning",
      docs: {
        what: "Two paths are equal but for case.",
        why: "Scanners and servers that ignore case take them for one, and drop the other.",
        bad: "paths: { /pets: {}, /Pets: {} }",
        good: "paths: { /pets: {}, /owners: {} }",
        fix: "Merge the two, or rename one.",
      },
    },
  },
  create({ report }) {
    const firstUses = new Map<string, { shape: string; at: JsonNode }>();
    return eachPath((path, at) => {
      // Templates that differ only in their variables' names are an error of their own.
      const shape = blankVariables(path);
      const first = firstUses.get(shape.toLowerCase());
      if (first === undefined) firstUses.set(shape.toLowerCase(), { shape, at });
      else if (first.shape !== shape) {
        report({
          message: `paths \`${path}\` and \`${first.at.key}\` are equal but for case`,
          at,
          part: "key",
          related: [{ at: first.at, part: "key", label: "the other path" }],
          help: "merge the two, or rename one",
        });
      }
    });
  },
});
