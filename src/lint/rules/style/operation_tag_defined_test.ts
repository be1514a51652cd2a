import { testRule } from "../../../../tests/support/lint.ts";
import { operationTagDefined } from "./operation_tag_defined.ts";

testRule(operationTagDefined, {
  faults: {
    "each tag once, and declares it unless it is misspelt": {
      spec: `
          tags: [{ name: pets }]
          paths:
            /a: { get: { tags: [owners] } } # E1213 tag \`owners\`
            /b: { get: { tags: [owners, pets] } }
            /c: { get: { tags: [Pets] } } # E1213 did you mean \`pets\``,
      edits: ['set /tags/1 {"name":"owners"}'],
    },
    "a tag where there is no list, and makes the list": {
      spec: `
          paths: { /a: { get: { tags: [pets] } } } # E1213`,
      edits: ['set /tags [{"name":"pets"}]'],
    },
  },
  nearMisses: {
    "a declared tag": `
      tags: [{ name: pets }]
      paths: { /a: { get: { tags: [pets] } } }`,
  },
});
