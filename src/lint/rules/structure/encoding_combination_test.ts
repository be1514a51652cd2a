import { testRule } from "../../../../tests/support/lint.ts";
import { encodingCombination } from "./encoding_combination.ts";

testRule(encodingCombination, {
  faults: {
    "both kinds, also nested, and no schema": `
      openapi: 3.2.0
      components:
        mediaTypes:
          A: { schema: {}, encoding: {}, prefixEncoding: [] } # E1134 beside
          B: { schema: {}, encoding: { part: { encoding: {}, itemEncoding: {} } } } # E1134 beside
          D: { schema: { type: object }, prefixEncoding: [] } # E1134 needs
          C: { itemEncoding: {} } # E1134 needs`,
  },
  nearMisses: {
    "one kind nested in the other": `
      openapi: 3.2.0
      components:
        mediaTypes:
          A: { itemSchema: {}, prefixEncoding: [{ encoding: {} }], itemEncoding: {} }`,
  },
});
