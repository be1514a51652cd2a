import { testRule } from "../../../../tests/support/lint.ts";
import { contactProperties } from "./contact_properties.ts";

testRule(contactProperties, {
  faults: {
    "all that is missing at once": `
      info: { title: Pets, version: "1", contact: { name: Ada } } # E1204 \`url\` or \`email\``,
  },
  nearMisses: {
    "a full contact": `
      info: { title: Pets, version: "1", contact: { name: Ada, url: "https://pets.test", email: ada@pets.test } }`,
  },
});
