import { testRule } from "../../../../tests/support/lint.ts";
import { infoContact } from "./info_contact.ts";

testRule(infoContact, {
  faults: {
    "its absence": `
      info: { title: Pets, version: "1" } # E1200 no \`contact\``,
  },
  nearMisses: {
    "a contact": `
      info: { title: Pets, version: "1", contact: { name: Ada } }`,
  },
});
