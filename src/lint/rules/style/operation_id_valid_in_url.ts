import { previewJson } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const operationIdValidInUrl: Rule = defineRule({
  name: "operation-operationId-valid-in-url",
  group: "style",
  codes: {
    E1211: {
      severity: "warning",
      docs: {
        what: "An `operationId` has a character that a URL cannot hold.",
        why: "Docs put the ID in the address of the operation's page.",
        bad: "paths:\n  /pets:\n    get: { operationId: list pets }",
        good: "paths:\n  /pets:\n    get: { operationId: listPets }",
        fix: "Use letters, digits and the punctuation that URLs allow.",
      },
    },
  },
  create: ({ report }) => ({
    Operation(operation) {
      const at = operation.child("operationId");
      const character = /[^\w\-.~:/?#[\]@!$&'()*+,;=]/u.exec(at.string ?? "")?.[0];
      if (character === undefined) return;
      report({ message: `operation ID \`${at.string}\` has ${previewJson(character)}, which a URL cannot hold`, at });
    },
  }),
});
