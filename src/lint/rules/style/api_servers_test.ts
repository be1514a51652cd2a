import { testRule } from "../../../../tests/support/lint.ts";
import { apiServers } from "./api_servers.ts";

testRule(apiServers, {
  faults: {
    "an empty list": `
      servers: [] # E1217 no \`servers\``,
    "a blank host": `
      swagger: "2.0"
      host: "" # E1217 no \`host\``,
  },
  nearMisses: {
    "a server for each operation": `
      paths: { /a: { servers: [{ url: /v1 }], get: {} } }`,
    "a host": `
      swagger: "2.0"
      host: pets.test`,
  },
});
