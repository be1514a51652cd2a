import { parseMediaType, specificity } from "../../../contract/media_type.ts";
import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { declaredMediaTypes } from "./swagger_media_types.ts";

export const exampleProduces: Rule = defineRule({
  name: "oas2-example-produces",
  until: "2.0",
  group: "correctness",
  codes: {
    E1131: {
      severity: "error",
      docs: {
        what: "A response has an example for a media type that its operation does not produce.",
        why: "Swagger 2.0 forbids it, and no request can ask for that example.",
        bad: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    get:",
          "      produces: [application/json]",
          "      responses:",
          '        "200": { description: OK, examples: { text/csv: "name,age" } }',
        ].join("\n"),
        good: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    get:",
          "      produces: [text/csv]",
          "      responses:",
          '        "200": { description: OK, examples: { text/csv: "name,age" } }',
        ].join("\n"),
        fix: "Add the media type to `produces`, or correct the example's key.",
      },
    },
  },
  create: ({ spec, follow, report }) => ({
    Operation(operation) {
      const examples = patternedMembers(operation.child("responses"))
        .flatMap((response) => follow(response, "Response")?.child("examples").members() ?? []);
      const produces = examples.length > 0 ? declaredMediaTypes("produces", operation, spec.root) : undefined;
      // Without `produces`, nothing is ruled out.
      if (produces === undefined || produces.types.length === 0) return;
      for (const example of examples) {
        const type = parseMediaType(example.key);
        if (type === undefined || produces.types.some((range) => specificity(range, type) > 0)) continue;
        report({
          message: `the example is for \`${example.key}\`, which the operation does not produce`,
          at: example,
          part: "key",
          related: [{ at: produces.list, part: "key", label: "not among these" }],
          help: "add it to `produces`, or correct the example's key",
        });
      }
    },
  }),
});
