import { testRule } from "../../../../tests/support/lint.ts";
import { serverUrl } from "./server_url.ts";

testRule(serverUrl, {
  faults: {
    "a query in OpenAPI 3.1.2": `
      openapi: 3.1.2
      servers: [{ url: "https://pets.test?v=2" }] # E1128 query`,
    "a fragment in OpenAPI 3.2": `
      openapi: 3.2.0
      servers: [{ url: "/v2#top" }] # E1128 fragment`,
  },
  nearMisses: {
    "a query before it was forbidden": `
      openapi: 3.1.1
      servers: [{ url: "https://pets.test?v=2" }]`,
  },
});
