import type { JsonNode } from "@steadfast/json-schema";
import { joinPathItem, patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";

export const operationIdUnique: Rule = defineRule({
  name: "operation-operationId-unique",
  group: "correctness",
  codes: {
    E1113: {
      severity: "error",
      docs: {
        what: "Two operations share an `operationId`, in paths, webhooks or callbacks.",
        why: "SDK generators name methods after it, so the methods collide, and a link cannot tell which is " +
          "meant.",
        bad: "paths:\n  /pets:\n    get: { operationId: pets }\n    post: { operationId: pets }",
        good: "paths:\n  /pets:\n    get: { operationId: listPets }\n    post: { operationId: addPet }",
        fix: "Rename one of the two operations.",
      },
    },
  },
  create: (context) => ({
    Document(document) {
      const firstUse = new Map<string, JsonNode>();
      for (const operation of operationsInUse(document, context)) {
        const id = operation.child("operationId");
        if (id.string === undefined) continue;
        const first = firstUse.get(id.string);
        if (first === undefined) firstUse.set(id.string, id);
        // An operation that several references lead to is still one operation.
        if (first === undefined || first.id === id.id) continue;
        context.report({
          message: `operation ID \`${id.string}\` is used more than once`,
          at: id,
          label: "used again here",
          related: [{ at: first, label: "first used here" }],
          help: "rename one of the two operations",
        });
      }
    },
  }),
});

/** A component that nothing refers to is no part of the API. */
function* operationsInUse(document: JsonNode, context: RuleContext): Generator<JsonNode> {
  const paths = context.follow(document.child("paths"), "Paths");
  const webhooks = context.version >= "3.1" ? document.child("webhooks").members() : [];
  const pathItems = [...paths ? patternedMembers(paths) : [], ...webhooks];
  const callbacks = new Set<JsonNode["value"]>();
  for (const pathItem of pathItems) {
    for (const { node } of joinPathItem(pathItem, context).operations) {
      yield node;
      for (const entry of node.child("callbacks").members()) {
        const callback = context.follow(entry, "Callback");
        if (callback === undefined || callbacks.has(callback.value)) continue;
        callbacks.add(callback.value);
        for (const item of patternedMembers(callback)) pathItems.push(item);
      }
    }
  }
}
