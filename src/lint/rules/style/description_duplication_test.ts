import { testRule } from "../../../../tests/support/lint.ts";
import { descriptionDuplication } from "./description_duplication.ts";

testRule(descriptionDuplication, {
  faults: {
    "copies": `
      paths:
        /a:
          get: { description: Lists pets. }
          put: { description: Lists pets. } # E1232 another operation
          post: { summary: Add, description: Add } # E1232 the summary
      components:
        schemas:
          A: { description: A pet. }
          B: { description: A pet. } # E1232 another schema`,
  },
  nearMisses: {
    "properties and responses, which rightly repeat": `
      paths: { /a: { get: { responses: { "200": { description: OK }, "201": { description: OK } } } } }
      components: { schemas: { A: { properties: { a: { description: An ID. }, b: { description: An ID. } } } } }`,
  },
});
