import { testRule } from "../../../../tests/support/lint.ts";
import { arrayNoMaxitems } from "./array_no_maxitems.ts";

testRule(arrayNoMaxitems, {
  faults: {
    "an array behind a reference": `
      components:
        schemas: { Ids: { type: array } }
        parameters:
          A: { name: ids, in: query, schema: { $ref: "#/components/schemas/Ids" } } # E1303 \`ids\``,
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters: { A: { name: ids, in: query, type: array } } # E1303`,
  },
  nearMisses: {
    "arrays that are bounded in any way": `
      components:
        parameters:
          A: { name: a, in: query, schema: { type: array, allOf: [{ maxItems: 5 }] } }
          B: { name: b, in: query, schema: { type: array, prefixItems: [{}], items: false } }
          C: { name: c, in: query, schema: { type: array, uniqueItems: true, items: { enum: [a] } } }`,
  },
});
