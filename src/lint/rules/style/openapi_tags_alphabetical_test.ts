import { testRule } from "../../../../tests/support/lint.ts";
import { openapiTagsAlphabetical } from "./openapi_tags_alphabetical.ts";

testRule(openapiTagsAlphabetical, {
  faults: {
    "the first tag out of order, and sorts the list": {
      spec: `
          tags:
            - name: owners
            - name: toys
            - name: pets # E1216 before \`toys\``,
      edits: ['set /tags/1 {"name":"pets"}', 'set /tags/2 {"name":"toys"}'],
    },
  },
  nearMisses: {
    "an order that ignores case": `
      tags: [{ name: owners }, { name: Pets }, { name: toys }]`,
  },
});
