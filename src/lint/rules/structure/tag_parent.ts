import type { JsonNode } from "@steadfast/json-schema";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const tagParent: Rule = defineRule({
  name: "tag-parent",
  since: "3.2",
  group: "correctness",
  codes: {
    E1135: {
      severity: "error",
      docs: {
        what: "A tag's `parent` is not declared, or leads back to the tag.",
        why: "Tools cannot place the tag in their tree.",
        bad: "openapi: 3.2.0\ntags: [{ name: cats, parent: pets }]",
        good: "openapi: 3.2.0\ntags: [{ name: pets }, { name: cats, parent: pets }]",
        fix: "Declare the parent under `tags`, or break the circle.",
      },
    },
  },
  create: ({ follow, report }) => ({
    Document(document) {
      const parents = new Map<string, JsonNode>();
      for (const entry of document.child("tags").items()) {
        const tag = follow(entry, "Tag");
        const name = tag?.child("name").string;
        if (tag !== undefined && name !== undefined && !parents.has(name)) parents.set(name, tag.child("parent"));
      }
      const settled = new Set<string>();
      for (const [name, at] of parents) {
        if (at.string !== undefined && !parents.has(at.string)) {
          const help = didYouMean(at.string, parents.keys()) ?? "declare it under `tags`";
          report({ message: `parent \`${at.string}\` of tag \`${name}\` is not declared`, at, help });
        }
        const circle = circleAbove(name, parents, settled);
        const start = parents.get(circle[0] ?? "");
        if (circle.length === 0 || start === undefined) continue;
        const route = [...circle, circle[0]].map((tag) => `\`${tag}\``).join(" -> ");
        report({
          message: `tag \`${circle[0]}\` is its own ancestor: ${route}`,
          at: start,
          help: "remove one `parent`",
        });
      }
    },
  }),
});

/** The circle that a tag's ancestors run into, unless an earlier climb has found it. */
function circleAbove(tag: string, parents: ReadonlyMap<string, JsonNode>, settled: Set<string>): string[] {
  const climbed: string[] = [];
  let name: string | undefined = tag;
  for (; name !== undefined && !settled.has(name); name = parents.get(name)?.string) {
    settled.add(name);
    climbed.push(name);
  }
  return name !== undefined && climbed.includes(name) ? climbed.slice(climbed.indexOf(name)) : [];
}
