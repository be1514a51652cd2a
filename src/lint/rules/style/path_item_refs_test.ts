import { testRule } from "../../../../tests/support/lint.ts";
import { pathItemRefs } from "./path_item_refs.ts";

testRule(pathItemRefs, {
  faults: {
    "a reference as an operation": `
      paths: { /a: { get: {} }, /b: { get: { $ref: "#/paths/~1a/get" } } } # E1233 \`GET /b\``,
  },
  nearMisses: {
    "a reference as a path item": `
      paths: { /a: { get: {} }, /b: { $ref: "#/paths/~1a" } }`,
  },
});
