import { testRule } from "../../../../tests/support/lint.ts";
import { operationTags } from "./operation_tags.ts";

testRule(operationTags, {
  faults: {
    "an absent or empty list": `
      paths:
        /a: { get: {} } # E1212
        /b: { get: { tags: [] } } # E1212`,
  },
  nearMisses: {
    "a tag": `
      paths: { /a: { get: { tags: [pets] } } }`,
  },
});
