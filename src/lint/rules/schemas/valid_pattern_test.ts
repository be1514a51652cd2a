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
    "patterns that compile to something else than was meant": schemasIn(
      "3.1",
      `
      A: { pattern: "/^[a-z]+$/i" } # E1164 remove the slashes
      B: { pattern: '/[a-z]+$/' } # E1164 remove the slashes
      C: { pattern: '\\A[a-z]+' } # E1164 not anchors
      D: { pattern: '(?:[a-z]+\\z)' } # E1164 not anchors
      E: { pattern: '^[_[:alpha:]]+$' } # E1164 POSIX`,
    ),
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: string, pattern: "*" } # E1149`,
  },
  nearMisses: {
    "paths between slashes, and escapes that only look foreign": schemasIn(
      "3.1",
      `
      A: { pattern: '/[a-z]+/' }
      B: { pattern: '^/v1/.*/$' }
      C: { pattern: '^C:\\\\Z' }
      D: { pattern: '^\\[[:digit:]' }
      E: { pattern: '/price/\\$/' }`,
    ),
    "patterns that need Unicode mode, or need it off": schemasIn(
      "3.0",
      `
      A: { pattern: '^[\\u{1F600}-\\u{1F64F}\\p{L}]+$' }
      B: { pattern: '^[\\w-.]+\\_$' }
      C: { properties: { pattern: { type: string } }, example: { pattern: "(" } }`,
    ),
  },
});
