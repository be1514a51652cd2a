import type { JsonNode } from "@steadfast/json-schema";
import { hasSchemaExample, showsExample } from "../../coverage.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const missingExample: Rule = defineRule({
  name: "oas3-missing-example",
  aliases: ["oas2-missing-example"],
  group: "style",
  codes: {
    E1231: {
      severity: "info",
      docs: {
        what: "A body has no example, and its schema shows none.",
        why: "Readers learn faster from an example, and the mock answers with it.",
        bad: "components:\n  requestBodies:\n    Pet: { content: { application/json: { schema: { type: object } } } }",
        good:
          "components:\n  requestBodies:\n    Pet: { content: { application/json: { schema: { type: object }, example: { name: Rex } } } }",
        fix: "Add an example to the media type or to its schema.",
      },
    },
  },
  create({ report, spec, version, follow }) {
    const check = (holder: JsonNode, subject: string): void => {
      const written = holder.child(holder.child("schema").exists ? "schema" : "itemSchema");
      const schema = follow(written, "Schema");
      if (schema === undefined || showsExample(holder) || hasSchemaExample(written, spec)) return;
      if (schema.child("format").value === "binary" || schema.child("type").value === "file") return;
      report({ message: `${subject} has no example`, at: holder, help: "add an example here or to the schema" });
    };
    if (version === "2.0") {
      return { Response: (response) => check(response, "the response"), Parameter: (body) => check(body, "the body") };
    }
    return { MediaType: (media) => check(media, `\`${media.key}\` content`) };
  },
});
