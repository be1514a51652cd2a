import { testRule } from "../../../../tests/support/lint.ts";
import { serverNotExample } from "./server_not_example.ts";

testRule(serverNotExample, {
  faults: {
    "a subdomain with a port": `
      servers: [{ url: "https://api.example.com:8443/v1" }] # E1218 \`api.example.com\``,
    "a 2.0 host": `
      swagger: "2.0"
      host: example.org # E1218`,
  },
  nearMisses: {
    "names that only contain it": `
      servers: [{ url: "https://myexample.com" }, { url: "https://pets.test/example.com" }]`,
  },
});
