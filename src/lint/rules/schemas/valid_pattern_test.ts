import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { validPattern } from "./valid_pattern.ts";

testRule(validPattern, {
  faults: {
    "patterns that do not compile": schemasIn(
      "3.1",
      `
      A: { pattern: "^[a-z+$" } # E1149
      B: { pattern: "(?i)rex" } # E1149 inline flags
      C: { patternProperties: { "(": {} } } # E1149`,
    ),
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: string, pattern: "*" } # E1149`,
  },
  nearMisses: {
    "patterns that need Unicode mode, or need it off": schemasIn(
      "3.0",
      `
      A: { pattern: '^[\\u{1F600}-\\u{1F64F}\\p{L}]+$' }
      B: { pattern: '^[\\w-.]+\\_$' }
      C: { properties: { pattern: { type: string } }, example: { pattern: "(" } }`,
    ),
  },
});
