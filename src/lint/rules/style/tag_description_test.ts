import { testRule } from "../../../../tests/support/lint.ts";
import { tagDescription } from "./tag_description.ts";

testRule(tagDescription, {
  faults: {
    "its absence": `
      tags: [{ name: pets }] # E1207 tag \`pets\``,
  },
  nearMisses: {
    "a description": `
      tags: [{ name: pets, description: Animals. }]`,
  },
});
