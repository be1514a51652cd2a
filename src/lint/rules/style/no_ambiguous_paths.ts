import type { JsonNode } from "@steadfast/json-schema";
import { blankVariables } from "../../../contract/routing/template.ts";
import { templateVariables } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";

const VARIABLE = "{}";

interface Branch {
  readonly next: Map<string, Branch>;
  pathItem?: JsonNode;
}

export const noAmbiguousPaths: Rule = defineRule({
  name: "no-ambiguous-paths",
  group: "style",
  codes: {
    E1224: {
      severity: "warning",
      docs: {
        what: "Two path templates fit one URL, and neither is the more concrete.",
        why: "OpenAPI leaves it to each tool which of them wins.",
        bad: 'paths: { "/pets/{id}": {}, "/{kind}/mine": {} }',
        good: 'paths: { "/pets/{id}": {}, /pets/mine: {} }',
        fix: "Change a fixed segment of one of them.",
      },
    },
  },
  create({ report }) {
    const root: Branch = { next: new Map() };
    return eachPath((path, at) => {
      if (templateVariables(path).length === 0) return;
      const segments = path.split("/").map((segment) => blankVariables(segment, VARIABLE));
      const rival = findRival(root, segments);
      if (rival !== undefined) {
        report({
          message: `paths \`${path}\` and \`${rival.key}\` can fit the same URL`,
          at,
          part: "key",
          related: [{ at: rival, part: "key", label: "the other path" }],
        });
      }
      let branch = root;
      for (const segment of segments) {
        const next = branch.next.get(segment) ?? { next: new Map() };
        branch.next.set(segment, next);
        branch = next;
      }
      branch.pathItem ??= at;
    });
  },
});

/** An earlier path that has a variable where this one is fixed, and is fixed where this one has a variable. */
function findRival(root: Branch, segments: readonly string[]): JsonNode | undefined {
  let candidates = [{ branch: root, isWider: false, isNarrower: false }];
  for (const segment of segments) {
    candidates = candidates.flatMap(({ branch, isWider, isNarrower }) =>
      (segment === VARIABLE ? [...branch.next.keys()] : [segment, VARIABLE]).flatMap((other) => {
        const next = branch.next.get(other);
        if (next === undefined) return [];
        if (other === segment) return { branch: next, isWider, isNarrower };
        // A variable never stands for an empty segment.
        if (other === "" || segment === "") return [];
        return { branch: next, isWider: isWider || other === VARIABLE, isNarrower: isNarrower || segment === VARIABLE };
      })
    );
  }
  return candidates.find(({ branch, isWider, isNarrower }) => isWider && isNarrower && branch.pathItem)?.branch
    .pathItem;
}
