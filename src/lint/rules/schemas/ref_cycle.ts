import type { Json, JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { endlessCycles } from "../../schemas/endless.ts";

const MOST_LINKS = 3;

export const refCycle: Rule = defineRule({
  name: "ref-cycle",
  group: "correctness",
  codes: {
    E1005: {
      severity: "warning",
      docs: {
        what: "References form a cycle that no finite value ends.",
        why: "No value can fit, and tools that follow the references may never stop.",
        bad:
          'components:\n  schemas:\n    Pet:\n      type: object\n      required: [mother]\n      properties: { mother: { $ref: "#/components/schemas/Pet" } }',
        good:
          'components:\n  schemas:\n    Pet:\n      type: object\n      properties: { mother: { $ref: "#/components/schemas/Pet" } }',
        fix: "Make one property on the cycle optional or nullable, or let one reference lead to a definition.",
      },
    },
  },
  create({ report, spec, target }) {
    const targets = new Map<Json | undefined, JsonNode>();
    return {
      Reference(node, expected) {
        const found = target(node, node.child("$ref").string ?? "", expected);
        if (found === undefined || found.wrongKind !== undefined) return;
        if (expected === "Schema" || found.node.child("$ref").exists) targets.set(found.node.value, found.node);
      },
      finish() {
        for (const cycle of endlessCycles(spec.schemas, targets.values())) {
          const references = cycle.filter(({ from, at }) => spec.schemas.target(from)?.value === at.value);
          const closing = references.at(-1);
          if (closing === undefined) continue;
          const name = `\`${closing.at.key || closing.from.child("$ref").string}\``;
          const isBare = references.length === cycle.length;
          report({
            message: isBare
              ? `the references from ${name} lead only back to it`
              : `every value of ${name} needs another ${name}, without end`,
            at: closing.from.child("$ref"),
            label: "the cycle closes here",
            related: references.slice(0, -1).slice(0, MOST_LINKS).map(({ from }) => ({
              at: from.child("$ref"),
              label: "it goes through here",
            })),
            help: isBare ? "replace one of the references with a definition" : "make one step of the cycle optional",
          });
        }
      },
    };
  },
});
