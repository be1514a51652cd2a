import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { duplicatedEntryInEnum } from "./duplicated_entry_in_enum.ts";

testRule(duplicatedEntryInEnum, {
  faults: {
    "equal values however they are written, and removes the copy": {
      spec: schemasIn(
        "3.1",
        `
          A: { enum: [a, b, a] } # E1145 "a"
          B: { enum: [{ x: 1, y: 2 }, { y: 2, x: 1.0 }] } # E1145`,
      ),
      edits: ["remove /components/schemas/A/enum/2", "remove /components/schemas/B/enum/1"],
    },
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: integer, enum: [1, 1] } # E1145`,
  },
  nearMisses: {
    "values that only look alike": schemasIn(
      "3.0",
      `
      A: { enum: [1, "1", true, a, A, null, "null", 9007199254740992, 9007199254740993] }`,
    ),
  },
});
