import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { arrayItems } from "./array_items.ts";

testRule(arrayItems, {
  faults: {
    "a 3.0 schema, and allows any item": {
      spec: schemasIn(
        "3.0",
        `
          A: { type: array } # E1142 must have \`items\`
          B: { type: array, item: {} } # E1142 rename \`item\``,
      ),
      edits: ["set /components/schemas/A/items {}"],
    },
    "2.0 parameters, their items and headers": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: array } # E1142
        B: { name: b, in: query, type: array, items: { type: array } } # E1142
      responses:
        R: { description: r, headers: { X-Ids: { type: array } } } # E1142`,
  },
  nearMisses: {
    "a 2.0 schema": schemasIn(
      "2.0",
      `
      A: { type: array }`,
    ),
    "a 3.1 schema": schemasIn(
      "3.1",
      `
      A: { type: array }`,
    ),
    "an example that looks like one": schemasIn(
      "3.0",
      `
      A: { example: { type: array } }`,
    ),
  },
});
