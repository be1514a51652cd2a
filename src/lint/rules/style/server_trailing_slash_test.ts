import { testRule } from "../../../../tests/support/lint.ts";
import { serverTrailingSlash } from "./server_trailing_slash.ts";

testRule(serverTrailingSlash, {
  faults: {
    "a final slash, and removes it": {
      spec: `
          servers: [{ url: "https://pets.test/v1/" }] # E1219`,
      edits: ['set /servers/0/url "https://pets.test/v1"'],
    },
    "a 2.0 base path": `
      swagger: "2.0"
      basePath: /v1/ # E1219`,
  },
  nearMisses: {
    "the root": `
      servers: [{ url: / }]`,
  },
});
