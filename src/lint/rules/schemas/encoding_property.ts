import { isJsonObject, type JsonNode, type Outline, outlineOf } from "@steadfast/json-schema";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { definesMember } from "../../schemas/defined_names.ts";
import { isObscured } from "../../schemas/soundness.ts";

export const encodingProperty: Rule = defineRule({
  name: "encoding-property",
  group: "correctness",
  since: "3.0",
  codes: {
    E1157: {
      severity: "error",
      docs: {
        what: "`encoding` names a property that the schema does not have.",
        why: "The entry applies to nothing, so the part is sent with the default encoding.",
        bad:
          "components:\n  requestBodies:\n    Photo:\n      content:\n        multipart/form-data:\n          schema: { properties: { photo: {} } }\n          encoding: { picture: { contentType: image/png } }",
        good:
          "components:\n  requestBodies:\n    Photo:\n      content:\n        multipart/form-data:\n          schema: { properties: { photo: {} } }\n          encoding: { photo: { contentType: image/png } }",
        fix: "Use the name of a property of the schema.",
      },
    },
  },
  create(context) {
    function check(holder: JsonNode, outline: Outline): void {
      // An array is sent as one part an item, and the names are then those of its items.
      const outlines = outline.declares("array") ? [outline, outline.item()] : [outline];
      if (outlines.some((each) => isObscured(each, context))) return;
      for (const entry of holder.child("encoding").members()) {
        const owner = outlines.find((each) => definesMember(each, entry.key));
        if (owner !== undefined) {
          const part = owner.member(entry.key);
          // A part that is a free-form object may have members of any name.
          const hasNames = [part, part.item()].some(({ propertyNames }) => propertyNames.length > 0);
          if (context.version >= "3.2" && hasNames) check(entry, part);
          continue;
        }
        context.report({
          message: `\`encoding\` names \`${entry.key}\`, which is not a property of the schema`,
          at: entry,
          part: "key",
          related: outline.schemas.slice(0, 1).map((at) => ({ at, label: "the schema is here" })),
          help: didYouMean(entry.key, outlines.flatMap(({ propertyNames }) => propertyNames)),
        });
      }
    }
    return {
      MediaType(media) {
        if (!media.child("encoding").exists) return;
        const schema = [media.child("schema"), media.child("itemSchema")].find(({ exists }) => exists);
        if (schema === undefined || isJsonObject(schema.value)) check(media, outlineOf(context.spec.schemas, schema));
      },
    };
  },
});
