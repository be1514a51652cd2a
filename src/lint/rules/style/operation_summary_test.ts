import { testRule } from "../../../../tests/support/lint.ts";
import { operationSummary } from "./operation_summary.ts";

testRule(operationSummary, {
  faults: {
    "its absence": `
      swagger: "2.0"
      paths: { /pets: { get: { description: Lists pets. } } } # E1206 no \`summary\``,
  },
  nearMisses: {
    "a summary": `
      paths: { /pets: { get: { summary: List pets } } }`,
  },
});
