import { type Direction, isJsonObject, isRepeat, type JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { type Breach, describeBreach } from "../../schemas/breaches.ts";
import { contentBreaches, examplesOf, parameterBreaches, type WrittenExample } from "../../schemas/media_examples.ts";

export const validMediaExample: Rule = defineRule({
  name: "oas3-valid-media-example",
  aliases: ["oas2-valid-media-example"],
  group: "correctness",
  codes: {
    E1152: {
      severity: "warning",
      docs: {
        what: "An example of a body, a parameter or a header does not fit its schema.",
        why: "Readers copy it and mocks send it as written, so one of the two misleads.",
        bad:
          "components:\n  parameters:\n    Limit: { name: limit, in: query, schema: { type: integer }, example: ten }",
        good:
          "components:\n  parameters:\n    Limit: { name: limit, in: query, schema: { type: integer }, example: 10 }",
        fix: "Correct the example or the schema.",
      },
    },
    E1153: {
      severity: "error",
      docs: {
        what: "An example's `dataValue` does not fit its schema.",
        why: "OpenAPI 3.2 requires it to be valid.",
        bad:
          'openapi: 3.2.0\ncomponents:\n  headers:\n    Total: { schema: { type: integer }, examples: { few: { dataValue: "3" } } }',
        good:
          "openapi: 3.2.0\ncomponents:\n  headers:\n    Total: { schema: { type: integer }, examples: { few: { dataValue: 3 } } }",
        fix: "Correct the value. Its wire form belongs under `serializedValue`.",
      },
    },
  },
  create(context) {
    const { follow, report, version } = context;
    const reportedPlaces = new Set<string>();

    function reportAll({ subject, isData }: WrittenExample, breaches: readonly Breach[]): void {
      for (const breach of breaches) {
        // An example that many operations share is mended once.
        if (isRepeat(reportedPlaces, breach.at.id)) continue;
        report({ ...describeBreach(subject, breach), code: isData && version >= "3.2" ? "E1153" : "E1152" });
      }
    }

    function checkContent(owner: JsonNode, direction: Direction | undefined): void {
      for (const entry of owner.child("content").members()) {
        const holder = follow(entry, "MediaType");
        if (holder === undefined) continue;
        // A parameter's or header's own examples are of its content too.
        const holders = hasOwnExamples(owner) ? [holder, owner] : [holder];
        for (const example of holders.flatMap((each) => [...examplesOf(each, context)])) {
          reportAll(example, contentBreaches(example, { holder, mediaType: entry.key, direction }, context));
        }
      }
    }

    function checkParameter(holder: JsonNode): void {
      checkContent(holder, undefined);
      if (!hasOwnExamples(holder) || !holder.child("schema").exists) return;
      for (const example of examplesOf(holder, context)) {
        reportAll(example, parameterBreaches(example, holder, context));
      }
    }

    function checkSwaggerResponse(holder: JsonNode): void {
      if (holder.child("schema").child("type").value === "file") return;
      for (const node of holder.child("examples").members()) {
        const example = { node, subject: "the example", isData: false };
        reportAll(example, contentBreaches(example, { holder, mediaType: node.key, direction: "response" }, context));
      }
    }

    if (version === "2.0") return { Response: checkSwaggerResponse };
    return {
      RequestBody: (body) => checkContent(body, isSentByClient(body) ? "request" : undefined),
      Response: (response) => checkContent(response, isSentByClient(response) ? "response" : undefined),
      // One that nothing refers to has no media type, so a string in it may be any wire form.
      Components(components) {
        for (const holder of components.child("mediaTypes").members()) {
          for (const example of examplesOf(holder, context)) {
            reportAll(example, contentBreaches(example, { holder, mediaType: "*/*", direction: undefined }, context));
          }
        }
      },
      Parameter: checkParameter,
      Header: checkParameter,
    };
  },
});

function hasOwnExamples({ value }: JsonNode): boolean {
  return isJsonObject(value) && (value.example !== undefined || value.examples !== undefined);
}

/** Whether the exchange starts at the client. In a webhook or callback, tools differ on which way `readOnly` points. */
function isSentByClient(node: JsonNode): boolean {
  const { tokens } = node;
  return tokens[0] !== "webhooks" && !tokens.includes("callbacks");
}
