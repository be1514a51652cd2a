import { testRule } from "../../../../tests/support/lint.ts";
import { missingSecurity } from "./missing_security.ts";

testRule(missingSecurity, {
  faults: {
    "an operation that says nothing": `
      paths: { /a: { get: {} } } # E1302 \`GET /a\``,
  },
  nearMisses: {
    "an operation that is open on purpose": `
      paths: { /a: { get: { security: [] } } }`,
    "the spec's own requirement": `
      swagger: "2.0"
      security: [{ key: [] }]
      paths: { /a: { get: {} } }`,
  },
});
