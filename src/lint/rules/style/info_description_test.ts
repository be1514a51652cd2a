import { testRule } from "../../../../tests/support/lint.ts";
import { infoDescription } from "./info_description.ts";

testRule(infoDescription, {
  faults: {
    "a blank one": `
      info: { title: Pets, version: "1", description: " " } # E1201 fill in`,
  },
  nearMisses: {
    "a description": `
      info: { title: Pets, version: "1", description: Adopt a pet. }`,
  },
});
