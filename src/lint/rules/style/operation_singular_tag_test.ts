import { testRule } from "../../../../tests/support/lint.ts";
import { operationSingularTag } from "./operation_singular_tag.ts";

testRule(operationSingularTag, {
  faults: {
    "two tags": `
      paths: { /a: { get: { tags: [pets, shop] } } } # E1214 2 tags`,
  },
  nearMisses: {
    "a tag and a badge": `
      openapi: 3.2.0
      tags: [{ name: beta, kind: badge }]
      paths: { /a: { get: { tags: [pets, beta] } } }`,
  },
});
