import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { unknownKeyword } from "./unknown_keyword.ts";

testRule(unknownKeyword, {
  faults: {
    "misspelt, misplaced and made-up keywords": schemasIn(
      "3.0",
      `
      A: { maxLenght: 3 } # E1141 did you mean \`maxLength\`
      B: { name: { type: string } } # E1141 under \`properties\`
      C: { colour: red } # E1141 x-colour`,
    ),
  },
  nearMisses: {
    "a misspelt `items` in 3.0, which is an error of its own": schemasIn(
      "3.0",
      `
      A: { type: array, item: {} }`,
    ),
    "extensions, property names, data and keywords of another version": schemasIn(
      "3.0",
      `
      A: { x-colour: red, properties: { colour: {} }, example: { colour: red }, const: 1 }`,
    ),
    "keywords of a dialect of the author's own": `
      openapi: 3.2.0
      jsonSchemaDialect: https://pets.test/dialect
      components: { schemas: { A: { colour: red } } }`,
  },
});
