import { testRule } from "../../../../tests/support/lint.ts";
import { pathsKebabCase } from "./paths_kebab_case.ts";

testRule(pathsKebabCase, {
  faults: {
    "camel and snake case": `
      paths:
        /petOwners: {} # E1226 write \`pet-owners\`
        /v1/pet_toys: {} # E1226 write \`pet-toys\``,
  },
  nearMisses: {
    "variables, versions and suffixes": `
      paths: { "/v1.2/pet-owners/{ownerId}.json": {}, "/.well-known/pets/{pet_id}:adopt": {} }`,
  },
});
