import { isJsonObject } from "@steadfast/json-schema";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { isMisspelt } from "../../misspelling.ts";
import { braceFault, templateVariables } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const serverVariables: Rule = defineRule({
  name: "oas3-server-variables",
  since: "3.0",
  group: "correctness",
  codes: {
    E1125: {
      severity: "error",
      docs: {
        what: "A variable in a server's URL is undeclared, malformed or (in OpenAPI 3.2) repeated, its `enum` is " +
          "empty, or its default is not in its `enum`.",
        why: "No URL can be built from the server, or not one that it allows.",
        bad: [
          "servers:",
          "  - url: https://{region}.pets.test",
          "    variables:",
          "      region: { enum: [eu, us], default: asia }",
        ].join("\n"),
        good: [
          "servers:",
          "  - url: https://{region}.pets.test",
          "    variables:",
          "      region: { enum: [eu, us], default: eu }",
        ].join("\n"),
        fix: "Declare each variable under `variables`, with a default from its `enum`.",
      },
    },
    E1126: {
      severity: "warning",
      docs: {
        what: "In OpenAPI 3.0, a server variable's `enum` is empty or lacks its default.",
        why: "The default URL is then not an allowed one. From OpenAPI 3.1 on this is an error.",
        bad: [
          "openapi: 3.0.3",
          "servers:",
          "  - url: https://{region}.pets.test",
          "    variables:",
          "      region: { enum: [eu, us], default: asia }",
        ].join("\n"),
        good: [
          "openapi: 3.0.3",
          "servers:",
          "  - url: https://{region}.pets.test",
          "    variables:",
          "      region: { enum: [eu, us], default: eu }",
        ].join("\n"),
        fix: "Add the default to the `enum`, or choose one from it.",
      },
    },
  },
  create: ({ version, report }) => ({
    Server(server) {
      const url = server.child("url");
      const variables = server.child("variables");
      if (url.string === undefined) return;
      const fault = braceFault(url.string);
      if (fault !== undefined) return report({ message: `server URL \`${url.string}\` ${fault}`, at: url });
      if (variables.exists ? !isJsonObject(variables.value) : isMisspelt(server, "variables")) return;
      const names = templateVariables(url.string);
      for (const [index, name] of names.entries()) {
        if (!variables.child(name).exists) {
          const unused = variables.members().map(({ key }) => key).filter((key) => !names.includes(key));
          const help = didYouMean(name, unused) ?? "declare it under `variables`, with a `default`";
          report({ message: `server variable \`${name}\` is not declared`, at: url, help });
        } else if (version >= "3.2" && names.indexOf(name) < index) {
          report({ message: `server variable \`${name}\` is in the URL more than once`, at: url });
        }
      }
    },
    ServerVariable(variable) {
      const code = version === "3.0" ? "E1126" : "E1125";
      const choices = variable.child("enum");
      const chosen = variable.child("default");
      if (!Array.isArray(choices.value)) return;
      if (choices.value.length === 0) {
        const message = `the \`enum\` of server variable \`${variable.key}\` is empty`;
        report({ code, message, at: choices, part: "key", help: "list its values, or remove `enum`" });
      } else if (
        chosen.string !== undefined &&
        !choices.items().some((choice) => (choice.string ?? choice.number?.toString()) === chosen.string)
      ) {
        report({
          code,
          message: `default \`${chosen.string}\` of server variable \`${variable.key}\` is not in its \`enum\``,
          at: chosen,
          related: [{ at: choices, part: "key", label: "the allowed values" }],
          help: didYouMean(chosen.string, choices.strings),
        });
      }
    },
  }),
});
