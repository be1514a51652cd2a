import { testRule } from "../../../../tests/support/lint.ts";
import { openapiTags } from "./openapi_tags.ts";

testRule(openapiTags, {
  faults: {
    "an empty list": `
      tags: [] # E1215 no \`tags\``,
  },
  nearMisses: {
    "a tag": `
      tags: [{ name: pets }]`,
  },
});
