import { effectiveParameters, placeOf } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { declaredMediaTypes } from "./swagger_media_types.ts";

const MULTIPART = "multipart/form-data";
const URL_ENCODED = "application/x-www-form-urlencoded";

export const formDataConsumes: Rule = defineRule({
  name: "oas2-operation-formData-consume-check",
  until: "2.0",
  group: "correctness",
  codes: {
    E1130: {
      severity: "error",
      docs: {
        what: "An operation has `formData` parameters, but consumes neither `multipart/form-data` nor " +
          "`application/x-www-form-urlencoded`.",
        why: "Form parameters exist only in those two media types, so clients send a body that the server " +
          "cannot read.",
        bad: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    post:",
          "      consumes: [application/json]",
          "      parameters: [{ name: photo, in: formData, type: file }]",
          '      responses: { "200": { description: OK } }',
        ].join("\n"),
        good: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    post:",
          "      consumes: [multipart/form-data]",
          "      parameters: [{ name: photo, in: formData, type: file }]",
          '      responses: { "200": { description: OK } }',
        ].join("\n"),
        fix: "Add one of the two to the operation's `consumes`.",
      },
    },
  },
  create: (context) => ({
    PathItem(pathItem) {
      for (const { node, parameters } of effectiveParameters(pathItem, context)) {
        const fields = parameters.filter((parameter) => parameter.in === "formData");
        const file = fields.find((field) => field.node.child("type").value === "file");
        const field = file ?? fields[0];
        // Beside a body, the fault is that both are there.
        if (field === undefined || parameters.some((parameter) => parameter.in === "body")) continue;
        const consumes = declaredMediaTypes("consumes", node, context.spec.root);
        if (
          consumes === undefined ||
          consumes.types.some(({ essence }) => essence === MULTIPART || essence === URL_ENCODED)
        ) continue;
        context.report({
          message: `formData parameter \`${field.name}\` needs an operation that consumes a form`,
          at: placeOf(field),
          related: consumes.list.exists
            ? [{ at: consumes.list, part: "key", label: "no form among these" }]
            : undefined,
          help: `add \`${file === undefined ? URL_ENCODED : MULTIPART}\` to the operation's \`consumes\``,
        });
      }
    },
  }),
});
