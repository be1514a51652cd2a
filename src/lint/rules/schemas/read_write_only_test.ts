import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { readWriteOnly } from "./read_write_only.ts";

testRule(readWriteOnly, {
  faults: {
    "both flags, also across allOf": schemasIn(
      "3.0",
      `
      A: { readOnly: true, writeOnly: true } # E1150
      B: { writeOnly: true, allOf: [{ readOnly: true }] } # E1150`,
    ),
  },
  nearMisses: {
    "one flag that is false": schemasIn(
      "3.0",
      `
      A: { readOnly: true, writeOnly: false }`,
    ),
    "3.1, which allows both": schemasIn(
      "3.1",
      `
      A: { readOnly: true, writeOnly: true }`,
    ),
  },
});
