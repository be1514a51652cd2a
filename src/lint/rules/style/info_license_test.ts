import { testRule } from "../../../../tests/support/lint.ts";
import { infoLicense } from "./info_license.ts";

testRule(infoLicense, {
  faults: {
    "its absence": `
      swagger: "2.0"
      info: { title: Pets, version: "1" } # E1202 no \`license\``,
  },
  nearMisses: {
    "a license": `
      info: { title: Pets, version: "1", license: { name: MIT } }`,
  },
});
