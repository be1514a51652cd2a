import { testRule } from "../../../../tests/support/lint.ts";
import { operationId } from "./operation_id.ts";

testRule(operationId, {
  faults: {
    "its absence": `
      paths: { /pets: { get: {} } } # E1210 \`GET /pets\``,
  },
  nearMisses: {
    "a callback, which no client calls": `
      paths: { /pets: { post: { operationId: add, callbacks: { fed: { "{$url}": { post: {} } } } } } }`,
  },
});
