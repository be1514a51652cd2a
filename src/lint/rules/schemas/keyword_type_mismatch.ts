import type { JsonObject, JsonType } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { KEYWORDS } from "../../schemas/keywords.ts";
import { bindingType, describeTypeKeyword } from "../../schemas/types.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";
import { listOf } from "../../wording.ts";

const COUNTERPARTS = [["minimum", "minLength", "minItems", "minProperties"], [
  "maximum",
  "maxLength",
  "maxItems",
  "maxProperties",
]];

/** `time`, `duration`, `byte` and the like are left out, because authors use those names for numbers too. */
const TEXT_FORMATS = ["date", "date-time", "email", "hostname", "uri", "uri-reference", "uuid"];

export const keywordTypeMismatch: Rule = defineRule({
  name: "keyword-type-mismatch",
  group: "correctness",
  codes: {
    E1143: {
      severity: "warning",
      docs: {
        what: "A keyword constrains a type that the schema does not allow.",
        why: "It has no effect, so either the limit that was meant goes unchecked or the `type` is wrong.",
        bad: "components:\n  schemas:\n    Tags: { type: array, items: {}, maxLength: 5 }",
        good: "components:\n  schemas:\n    Tags: { type: array, items: {}, maxItems: 5 }",
        fix: "Use the keyword for this type, or correct the `type`.",
      },
    },
  },
  create: ({ report, spec, version }) =>
    eachSchemaOrInline(version, (schema, keywords) => {
      let binding: ReturnType<typeof bindingType>;
      const idle: string[] = [];
      for (const name in keywords) {
        const appliesTo = subjectOf(name, keywords);
        if (appliesTo === undefined || appliesTo === keywords.type) continue;
        // A parameter's flag, or a fault of another kind.
        if (name === "required" && !Array.isArray(keywords.required)) continue;
        binding ??= bindingType(spec.schemas, schema);
        if (binding === undefined) return;
        if (!binding.types.includes(appliesTo === "number" ? "integer" : appliesTo)) idle.push(name);
      }
      const [first] = idle;
      if (first === undefined || binding === undefined) return;
      report({
        message: `${listOf(idle, "and")} cannot apply to type ${describeTypeKeyword(binding.at)}`,
        at: schema.child(first),
        part: "key",
        related: [{ at: binding.at, label: "the type is set here" }],
        help: helpFor(first, binding.types, keywords),
      });
    }),
});

/** The only type of value that a keyword says anything about. */
function subjectOf(name: string, { format }: JsonObject): JsonType | undefined {
  if (name !== "format") return KEYWORDS.get(name)?.appliesTo;
  return typeof format === "string" && TEXT_FORMATS.includes(format) ? "string" : undefined;
}

function helpFor(name: string, types: readonly JsonType[], keywords: JsonObject): string {
  const appliesTo = subjectOf(name, keywords);
  const counterpart = COUNTERPARTS.find((names) => names.includes(name))?.find((other) =>
    keywords[other] === undefined &&
    types.some((type) => KEYWORDS.get(other)?.appliesTo === (type === "integer" ? "number" : type))
  );
  if (counterpart !== undefined) return `did you mean \`${counterpart}\`?`;
  if (types.includes("array")) return `move \`${name}\` under \`items\`, or remove it`;
  return `remove \`${name}\`, or change the type to \`${appliesTo}\``;
}
