import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { effectiveParameters, joinPathItem, placeOf } from "../../path_items.ts";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";

const BODILESS_METHODS = ["get", "head", "delete", "options"];

export const noRequestBody: Rule = defineRule({
  name: "no-request-body",
  group: "correctness",
  codes: {
    E1020: {
      severity: "warning",
      docs: {
        what: "A GET, HEAD, DELETE or OPTIONS operation has a request body.",
        why: "HTTP gives such a body no meaning. `fetch` refuses one on GET and HEAD, and proxies may drop it.",
        bad: "paths:\n  /pets:\n    get:\n      requestBody: { content: { application/json: {} } }",
        good: "paths:\n  /pets:\n    post:\n      requestBody: { content: { application/json: {} } }",
        fix: "Send the data as parameters, or use POST (in OpenAPI 3.2, QUERY).",
      },
    },
  },
  create: (context) => ({
    PathItem(pathItem) {
      for (const { entry, node, body } of bodiesOf(pathItem, context)) {
        if (
          body === undefined || !BODILESS_METHODS.includes(entry.key) || entry.parent?.key === "additionalOperations"
        ) continue;
        context.report({
          message: `\`${entry.key.toUpperCase()}\` operation has a request body, to which HTTP gives no meaning`,
          at: body,
          part: body.parent === node ? "key" : "value",
          help: "send the data as parameters, or use `POST`",
        });
      }
    },
  }),
});

function bodiesOf(pathItem: JsonNode, context: RuleContext): { entry: JsonNode; node: JsonNode; body?: JsonNode }[] {
  if (context.version !== "2.0") {
    return joinPathItem(pathItem, context).operations.map(({ entry, node }) => {
      const body = node.child("requestBody");
      return { entry, node, body: isJsonObject(body.value) ? body : undefined };
    });
  }
  return effectiveParameters(pathItem, context).map(({ entry, node, parameters }) => {
    const body = parameters.find((parameter) => parameter.in === "body" || parameter.in === "formData");
    return { entry, node, body: body && placeOf(body) };
  });
}
