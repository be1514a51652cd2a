import type { JsonNode } from "@steadfast/json-schema";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { listOf } from "../../wording.ts";

const STYLES: ReadonlyMap<string, readonly string[]> = new Map([
  ["path", ["simple", "label", "matrix"]],
  ["query", ["form", "spaceDelimited", "pipeDelimited", "deepObject"]],
  ["header", ["simple"]],
  ["cookie", ["form", "cookie"]],
]);

export const parameterStyle: Rule = defineRule({
  name: "parameter-style",
  group: "correctness",
  codes: {
    E1115: {
      severity: "error",
      docs: {
        what: "A `style` is unknown, or not allowed where the parameter travels. In Swagger 2.0, the same for " +
          "`collectionFormat: multi`.",
        why: "No encoding is defined for the pair, so clients and servers each pick their own.",
        bad: [
          "components:",
          "  parameters:",
          "    Filter: { name: X-Filter, in: header, style: deepObject, schema: { type: object } }",
        ].join("\n"),
        good: [
          "components:",
          "  parameters:",
          "    Filter: { name: filter, in: query, style: deepObject, schema: { type: object } }",
        ].join("\n"),
        fix: "Use one of the styles that the message lists.",
      },
    },
  },
  create({ version, report }) {
    const check = (node: JsonNode, location: string, subject: string): void => {
      const style = node.child("style");
      const allowed = STYLES.get(location)?.filter((name) => name !== "cookie" || version >= "3.2");
      if (version === "2.0" || style.string === undefined || allowed === undefined || allowed.includes(style.string)) {
        return;
      }
      report({
        message: `the style of ${subject} must be ${listOf(allowed, "or")}, found \`${style.string}\``,
        at: style,
        help: didYouMean(style.string, allowed),
      });
    };
    return {
      Parameter(parameter) {
        const location = parameter.child("in").string ?? "";
        const subject = `${location} parameter \`${parameter.child("name").string ?? ""}\``;
        check(parameter, location, subject);
        const format = parameter.child("collectionFormat");
        if (version !== "2.0" || format.value !== "multi" || !["path", "header"].includes(location)) return;
        report({
          message: `${subject} cannot have \`collectionFormat: multi\`, which is for queries and forms`,
          at: format,
          help: "use `csv`",
        });
      },
      Header: (header) => check(header, "header", `header \`${header.key}\``),
      Encoding: (encoding) => check(encoding, "query", `the encoding of \`${encoding.key}\``),
    };
  },
});
