import { isJsonObject, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import { grammarOf } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { illegalValuesIn, repeatedNames } from "../../schemas/illegal_values.ts";
import { isInOtherDialect, KEYWORDS } from "../../schemas/keywords.ts";
import { eachSchema, eachSchemaOrInline } from "../../schemas/visit.ts";
import { describeValue } from "../../wording.ts";

const EXCLUSIVE_FLAGS = [["exclusiveMinimum", "minimum"], ["exclusiveMaximum", "maximum"]] as const;

export const validSchema: Rule = defineRule({
  name: "valid-schema",
  group: "correctness",
  codes: {
    E1140: {
      severity: "error",
      docs: {
        what: "A schema keyword has a value that it cannot take.",
        why: "Validators refuse such a schema or skip the keyword, so the constraint that was meant is not checked.",
        bad: 'components:\n  schemas:\n    Age: { type: int, minimum: "0" }',
        good: "components:\n  schemas:\n    Age: { type: integer, minimum: 0 }",
        fix: "Give the keyword a value of the kind that the message names.",
      },
    },
    E1159: {
      severity: "warning",
      docs: {
        what: "`required` or `dependentRequired` lists a name twice.",
        why: "It changes nothing about which values fit, but JSON Schema forbids it and strict validators refuse it.",
        bad: "components:\n  schemas:\n    Pet: { required: [name, name], properties: { name: {} } }",
        good: "components:\n  schemas:\n    Pet: { required: [name], properties: { name: {} } }",
        fix: "Remove the copy, as `convert --fix` does.",
      },
    },
    E1006: {
      severity: "error",
      docs: {
        what: "A subschema is no object, or a `type` is no name.",
        why: "Nothing can be checked against it or generated from it.",
        bad: "components:\n  schemas:\n    Pet: { properties: { name: string } }",
        good: "components:\n  schemas:\n    Pet: { properties: { name: { type: string } } }",
        fix: "Write a schema there.",
      },
    },
  },
  create: ({ report, spec, version }) => {
    const { Schema } = eachSchema((schema, keywords) => {
      for (const { unusable, ...finding } of illegalValuesIn(schema)) {
        if (!unusable && isInOtherDialect(schema, spec)) continue;
        // A keyword that this version lacks is reported as that, whatever it holds.
        const isForeign = finding.at.parent === schema && !KEYWORDS.get(finding.at.key)?.versions.includes(version);
        if (unusable || !isForeign) report({ ...finding, code: unusable ? "E1006" : "E1140" });
      }
      const { required, dependentRequired } = keywords;
      if (Array.isArray(required) && new Set(required).size < required.length) reportRepeats(schema.child("required"));
      if (dependentRequired !== undefined) schema.child("dependentRequired").members().forEach(reportRepeats);
      if (version < "3.1") checkExclusiveFlags(schema, keywords);
      if (version === "2.0" && typeof keywords.discriminator !== "string") {
        checkDiscriminator(schema.child("discriminator"));
      }
    });

    function reportRepeats(list: JsonNode): void {
      for (const { at, message, help } of repeatedNames(list)) {
        const description = `remove the second \`${at.string}\``;
        report({ code: "E1159", at, message, help, fix: { description, edits: [{ op: "remove", at }] } });
      }
    }

    function checkExclusiveFlags(schema: JsonNode, keywords: JsonObject): void {
      for (const [flag, bound] of EXCLUSIVE_FLAGS) {
        if (keywords[flag] !== true || keywords[bound] !== undefined) continue;
        report({
          message: `\`${flag}\` needs a \`${bound}\` beside it`,
          at: schema.child(flag),
          help: `add \`${bound}\``,
        });
      }
    }

    function checkDiscriminator(at: JsonNode): void {
      if (!at.exists || isJsonObject(at.value)) return;
      report({ message: `\`discriminator\` must be a property's name, found ${describeValue(at.value)}`, at });
    }

    const inline = eachSchemaOrInline(version, (holder, keywords) => {
      for (const { at, message, help } of illegalValuesIn(holder)) {
        // The grammar judges the object's other fields, and these two, which are narrower here than in a schema.
        const isConstraint = grammarOf("Items", version).fields.has(at.key) && at.key !== "type" && at.key !== "items";
        if (at.parent === holder && isConstraint) report({ at, message, help });
      }
      for (const [flag] of EXCLUSIVE_FLAGS) {
        const at = holder.child(flag);
        if (at.number !== undefined) {
          report({ at, message: `\`${flag}\` must be a boolean in Swagger 2.0, found ${at.number}` });
        }
      }
      checkExclusiveFlags(holder, keywords);
    });
    return { ...inline, Schema };
  },
});
