import { testRule } from "../../../../tests/support/lint.ts";
import { exampleValueClash } from "./example_value_clash.ts";

testRule(exampleValueClash, {
  faults: {
    "a value beside an external one": "components: { examples: { A: { value: null, externalValue: a.json } } } # E1122",
    "the pairs of OpenAPI 3.2": `
      openapi: 3.2.0
      components:
        examples:
          A: { value: 1, dataValue: 1 } # E1122
          B: { serializedValue: "1", externalValue: a.json } # E1122`,
  },
  nearMisses: {
    "data beside its serialized form": `
      openapi: 3.2.0
      components: { examples: { A: { dataValue: 1, serializedValue: "1" } } }`,
    "the same names in the data": "components: { examples: { A: { value: { value: 1, externalValue: 2 } } } }",
  },
});
