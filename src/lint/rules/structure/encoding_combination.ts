import { type JsonNode, outlineOf } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const encodingCombination: Rule = defineRule({
  name: "encoding-combination",
  since: "3.2",
  group: "correctness",
  codes: {
    E1134: {
      severity: "error",
      docs: {
        what: "`encoding` stands beside `prefixEncoding` or `itemEncoding`, or one of those two has no schema to " +
          "go by.",
        why: "The parts of a body are either named, as the properties of an object, or in order, as the items " +
          "of an array.",
        bad: [
          "openapi: 3.2.0",
          "components:",
          "  mediaTypes:",
          "    Photos:",
          "      schema: { type: array }",
          "      itemEncoding: { contentType: image/png }",
          "      encoding: { photo: {} }",
        ].join("\n"),
        good: [
          "openapi: 3.2.0",
          "components:",
          "  mediaTypes:",
          "    Photos:",
          "      schema: { type: array }",
          "      itemEncoding: { contentType: image/png }",
        ].join("\n"),
        fix: "Keep `encoding` for an object, and the other two for an array or an `itemSchema`.",
      },
    },
  },
  create({ report, spec }) {
    const positionalIn = (owner: JsonNode): JsonNode | undefined =>
      [owner.child("prefixEncoding"), owner.child("itemEncoding")].find(({ exists }) => exists);
    const checkClash = (owner: JsonNode): void => {
      const at = positionalIn(owner);
      const named = owner.child("encoding");
      if (at === undefined || !named.exists) return;
      report({
        message: `\`${at.key}\` cannot stand beside \`encoding\``,
        at,
        part: "key",
        related: [{ at: named, part: "key", label: "this encodes the parts by name" }],
        help: "keep `encoding` for an object, or the other for an array",
      });
    };
    return {
      Encoding: checkClash,
      MediaType(mediaType) {
        checkClash(mediaType);
        const at = positionalIn(mediaType);
        if (at === undefined || ["encoding", "itemSchema"].some((name) => mediaType.child(name).exists)) return;
        const schema = mediaType.child("schema");
        if (schema.exists && outlineOf(spec.schemas, schema).allows("array")) return;
        report({ message: `\`${at.key}\` needs an \`itemSchema\`, or a \`schema\` for an array`, at, part: "key" });
      },
    };
  },
});
