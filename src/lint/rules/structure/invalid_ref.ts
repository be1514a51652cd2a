import { JsonNode } from "@steadfast/json-schema";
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
    finish() {
      const { brokenReferences, unreadExamples } = context.spec;
      reportProblems(brokenReferences.filter(({ kind }) => kind !== "unreadable"), "E1004", context);
      // An example on the web is as a rule not fetched, which is no fault of the spec.
      const isOnWeb = ({ at }: SpecProblem): boolean => at instanceof JsonNode && /^https?:/i.test(at.string ?? "");
      reportProblems(unreadExamples.filter((problem) => !isOnWeb(problem)), "E1106", context);
    },
  }),
});
