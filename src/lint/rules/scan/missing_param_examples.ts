import {
  getMember,
  isNumeric,
  isRepeat,
  type Json,
  type Outline,
  outlineOf,
  parseNumber,
  previewJson,
} from "@steadfast/json-schema";
import { pathParametersWithoutExample } from "../../coverage.ts";
import { defineRule, type Edit, type Rule } from "../../rule.ts";

export const missingParamExamples: Rule = defineRule({
  name: "missing-param-examples",
  group: "scan",
  codes: {
    E1300: {
      severity: "warning",
      docs: {
        what: "A path parameter has no example.",
        why: "A scanner then sends a made-up value, or null if that is allowed, and tests nothing but the 404.",
        bad:
          "paths:\n  /pets/{id}:\n    get:\n      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        good:
          "paths:\n  /pets/{id}:\n    get:\n      parameters: [{ name: id, in: path, required: true, schema: { type: string }, example: rex }]",
        fix:
          "Add an `example` that exists where the scan runs. `convert --fix` takes it from the path examples in the settings.",
      },
    },
  },
  create: ({ report, spec, version, settings }) => ({
    finish() {
      const field = version === "2.0" ? "x-example" : "example";
      const done = new Set<Json | undefined>();
      const lacking = spec.operations.flatMap((operation) => pathParametersWithoutExample(operation, spec));
      for (const { name, node, schema, content } of lacking) {
        if (isRepeat(done, node.value)) continue;
        const outline = outlineOf(spec.schemas, schema);
        const given = getMember(settings.pathExamples ?? {}, name);
        const value = given === undefined ? undefined : fitted(given, outline);
        const holder = content?.node ?? node;
        // An empty `examples` would clash with `example`.
        const clearing: Edit[] = holder.child("examples").exists
          ? [{ op: "remove", at: holder.child("examples") }]
          : [];
        report({
          message: `${outline.declares("null") ? "nullable " : ""}path parameter \`${name}\` has no example`,
          at: node.child("name"),
          help: `add \`${field}\` with a value that exists where the scan runs`,
          fix: value === undefined ? undefined : {
            description: `give \`${name}\` the example ${previewJson(value)}`,
            edits: [...clearing, { op: "set", at: holder.child(field), value }],
          },
        });
      }
    },
  }),
});

/** A setting has no schema, so `42` may be meant as text, or the other way round. Nothing, if it fits in no way. */
function fitted(value: Json, outline: Outline): Json | undefined {
  const other = typeof value === "string" ? parseNumber(value) : isNumeric(value) ? String(value) : undefined;
  return [value, other].find((candidate) => candidate !== undefined && outline.accepts(candidate));
}
