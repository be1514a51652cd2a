import { isJsonObject, JsonNode } from "@steadfast/json-schema";
import type { SpecProblem } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { reportProblems } from "./spec_problems.ts";

export const invalidRef: Rule = defineRule({
  name: "invalid-ref",
  group: "correctness",
  codes: {
    E1004: {
      severity: "error",
      docs: {
        what: "A `$ref` names a file, a JSON Pointer or an anchor that does not exist.",
        why: "Whatever it stands for is unknown, so the server does not start.",
        bad: 'components:\n  schemas:\n    Pet: { type: object }\n    Dog: { $ref: "#/components/schemas/Pets" }',
        good: 'components:\n  schemas:\n    Pet: { type: object }\n    Dog: { $ref: "#/components/schemas/Pet" }',
        fix: "Correct the reference, or add its target. A path is relative to the file that holds the reference.",
      },
    },
    E1139: {
      severity: "error",
      docs: {
        what: "A `$dynamicRef` names an anchor or a JSON Pointer that does not exist.",
        why: "It starts from the schema that it names, as a `$ref` does. Validators refuse one that names none.",
        bad: 'components:\n  schemas:\n    Tree: { $dynamicAnchor: node, items: { $dynamicRef: "#nod" } }',
        good: 'components:\n  schemas:\n    Tree: { $dynamicAnchor: node, items: { $dynamicRef: "#node" } }',
        fix: "Correct the name, or add a schema with that `$dynamicAnchor`.",
      },
    },
    E1106: {
      severity: "info",
      docs: {
        what: "The file that an example's `externalValue` names could not be read.",
        why: "The mock server leaves the example out.",
        bad: "components:\n  examples:\n    Rex: { externalValue: missing.json }",
        good: "components:\n  examples:\n    Rex: { value: { name: Rex } }",
        fix: "Correct the path, or write the example in place.",
      },
    },
  },
  create: (context) => ({
    Schema(schema) {
      const reference = isJsonObject(schema.value) ? schema.value.$dynamicRef : undefined;
      if (typeof reference !== "string" || context.version < "3.1") return;
      const { kind } = context.spec.schemas.registry.resolve(schema, reference);
      if (kind === "found" || kind === "no-document") return;
      const message = `dynamic reference \`${reference}\` leads nowhere`;
      context.report({ code: "E1139", message, at: schema.child("$dynamicRef") });
    },
    finish() {
      const { brokenReferences, unreadExamples } = context.spec;
      reportProblems(brokenReferences.filter(({ kind }) => kind !== "unreadable"), "E1004", context);
      // An example on the web is as a rule not fetched, which is no fault of the spec.
      const isOnWeb = ({ at }: SpecProblem): boolean => at instanceof JsonNode && /^https?:/i.test(at.string ?? "");
      reportProblems(unreadExamples.filter((problem) => !isOnWeb(problem)), "E1106", context);
    },
  }),
});
