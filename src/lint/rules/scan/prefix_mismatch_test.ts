import { testRule } from "../../../../tests/support/lint.ts";
import { prefixMismatch } from "./prefix_mismatch.ts";

testRule(prefixMismatch, {
  faults: {
    "paths outside the prefix, and moves those whose place is free": {
      spec: `
          paths:
            /apiary: {} # E1304 rename
            /api/pets: {}
            /pets: {} # E1304 merge`,
      settings: { pathPrefix: "/api/" },
      edits: ["rename /paths/~1apiary /api/apiary"],
    },
  },
  nearMisses: {
    "any path when no prefix is set": `
      paths: { /pets: {} }`,
    "a prefix that the server supplies": {
      spec: `
          servers: [{ url: "https://pets.test/api" }]
          paths: { /pets: {} }`,
      settings: { pathPrefix: "/api" },
    },
  },
});
