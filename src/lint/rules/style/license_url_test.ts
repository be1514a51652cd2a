import { testRule } from "../../../../tests/support/lint.ts";
import { licenseUrl } from "./license_url.ts";

testRule(licenseUrl, {
  faults: {
    "a bare name": `
      info: { title: Pets, version: "1", license: { name: MIT } } # E1203 no \`url\``,
  },
  nearMisses: {
    "an identifier": `
      info: { title: Pets, version: "1", license: { name: MIT, identifier: MIT } }`,
    "a URL": `
      openapi: 3.0.4
      info: { title: Pets, version: "1", license: { name: MIT, url: "https://pets.test/terms" } }`,
  },
});
