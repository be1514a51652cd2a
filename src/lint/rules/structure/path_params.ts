import { isMisspelt } from "../../misspelling.ts";
import { braceFault, patternedMembers, templateVariables } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { matchTemplate } from "./path_template_match.ts";

export const pathParams: Rule = defineRule({
  name: "path-params",
  group: "correctness",
  codes: {
    E1108: {
      severity: "error",
      docs: {
        what: "A variable in a path has no path parameter.",
        why: "Nothing says what it holds, and generated clients have no argument for it.",
        bad: "paths:\n  /pets/{id}:\n    get: {}",
        good: [
          "paths:",
          "  /pets/{id}:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        fix: "Declare it with `in: path`, in the path item or in each of its operations.",
      },
    },
    E1109: {
      severity: "error",
      docs: {
        what: "A path parameter has no variable in the path.",
        why: "Its value has nowhere to go.",
        bad: [
          "paths:",
          "  /pets/:id:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets/{id}:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        fix: "Put its name in the path, between braces, or remove it.",
      },
    },
    E1110: {
      severity: "error",
      docs: {
        what: "A path parameter is not marked `required: true`.",
        why: "A path cannot be built without it, so OpenAPI demands the mark.",
        bad: "paths:\n  /pets/{id}:\n    get:\n      parameters: [{ name: id, in: path, schema: { type: string } }]",
        good: [
          "paths:",
          "  /pets/{id}:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        fix: "Add `required: true`. For an optional segment, declare two paths.",
      },
    },
    E1009: {
      severity: "warning",
      docs: {
        what: "A path has the same variable twice.",
        why: "One parameter cannot hold two values.",
        bad: [
          "paths:",
          "  /pets/{id}/toys/{id}:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets/{id}/toys:",
          "    get:",
          "      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]",
        ].join("\n"),
        fix: "Give each variable its own name.",
      },
    },
  },
  create: (context) => ({
    Parameter(parameter) {
      const required = parameter.child("required");
      if (parameter.child("in").value !== "path" || (required.exists && required.value !== false)) return;
      if (!required.exists && isMisspelt(parameter, "required")) return;
      const name = parameter.child("name");
      context.report({
        code: "E1110",
        message: `path parameter \`${name.string ?? ""}\` must be required`,
        at: required.exists ? required : name,
        help: "write `required: true`",
        fix: {
          description: `make path parameter \`${name.string ?? ""}\` required`,
          edits: [{ op: "set", at: required, value: true }],
        },
      });
    },
    Paths(paths) {
      for (const item of patternedMembers(paths)) {
        if (braceFault(item.key) !== undefined) continue;
        const variables = templateVariables(item.key);
        for (const name of variables.filter((name, index) => variables.indexOf(name) !== index)) {
          const message = `path \`${item.key}\` has the variable \`${name}\` more than once`;
          context.report({ code: "E1009", message, at: item, part: "key", help: "give each variable its own name" });
        }
        matchTemplate(item, context);
      }
    },
  }),
});
