import {
  canonicalJson,
  type Json,
  type JsonNode,
  jsonTypeOf,
  outlineOf,
  previewJson,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { isObscured } from "../../schemas/soundness.ts";
import { eachSchema } from "../../schemas/visit.ts";

const PROBES: readonly Json[] = [null, true, 1, "a", [], {}];
/** Each probe is tried on each variant, so a long list of constants is not searched to its end. */
const MOST_PROBES = 64;

export const noIllogicalComposition: Rule = defineRule({
  name: "no-illogical-composition",
  group: "style",
  since: "3.0",
  codes: {
    E1229: {
      severity: "warning",
      docs: {
        what: "A union has only one variant, or a value fits two variants of a `oneOf`.",
        why: "A lone variant chooses nothing, and `oneOf` refuses every value that fits more than one.",
        bad: "components:\n  schemas:\n    Amount: { oneOf: [{ type: integer }, { type: number }] }",
        good: "components:\n  schemas:\n    Amount: { oneOf: [{ type: integer }, { type: string }] }",
        fix: "Make the variants exclude each other, or use `anyOf`. Write a lone variant in place of its union.",
      },
    },
  },
  create: (context) =>
    eachSchema((schema, keywords) => {
      const { report, spec } = context;
      if (keywords.discriminator !== undefined) return;
      for (const name of ["oneOf", "anyOf"]) {
        const variants = keywords[name];
        if (!Array.isArray(variants) || variants.length !== 1) continue;
        report({
          message: `\`${name}\` has only one variant`,
          at: schema.child(name),
          help: "write the variant in its place, or use `allOf`",
        });
      }
      if (keywords.oneOf === undefined) return;
      const overlap = findOverlap(schema, spec.schemas);
      if (overlap === undefined || isObscured(outlineOf(spec.schemas, schema), context)) return;
      report({
        message: `two variants of \`oneOf\` overlap: ${overlap.reason}`,
        at: overlap.second,
        related: [{ at: overlap.first, label: "the other variant" }],
        help: "make them exclude each other, or use `anyOf`",
      });
    }),
});

/** Two variants that are the same, or that a value is shown to fit. Never a guess. */
function findOverlap(
  schema: JsonNode,
  engine: SchemaEngine,
): { first: JsonNode; second: JsonNode; reason: string } | undefined {
  const variants = schema.child("oneOf").items();
  const byText = new Map<string, JsonNode>();
  for (const second of variants) {
    const text = canonicalJson(second.value ?? null);
    const first = byText.get(text);
    if (first !== undefined) return { first, second, reason: "they are the same" };
    byText.set(text, second);
  }
  const outline = outlineOf(engine, schema);
  // What the schema refuses anyway cannot be ambiguous.
  const isRefused = (probe: Json): boolean =>
    engine.compile(schema).explain(probe).some(({ keyword }) => keyword !== "oneOf");
  for (const probe of [...PROBES, ...outline.enumValues].slice(0, MOST_PROBES)) {
    if (!outline.declares(jsonTypeOf(probe))) continue;
    const [first, second] = variants.filter((variant) =>
      outlineOf(engine, variant).declares(jsonTypeOf(probe)) && engine.compile(variant).test(probe)
    );
    if (first && second && !isRefused(probe)) return { first, second, reason: `${previewJson(probe, 40)} fits both` };
  }
  return undefined;
}
