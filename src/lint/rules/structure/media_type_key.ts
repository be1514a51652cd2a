import { type JsonNode, previewJson } from "@steadfast/json-schema";
import { grammarOf } from "@steadfast/openapi";
import { parseMediaType } from "../../../contract/media_type.ts";
import { nearest } from "../../../diagnostics/suggest.ts";
import { defineRule, type Finding, type Rule } from "../../rule.ts";

const COMMON_TYPES = [
  "application/json",
  "application/xml",
  "application/octet-stream",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
  "text/plain",
  "text/html",
  "text/csv",
];

export const mediaTypeKey: Rule = defineRule({
  name: "media-type-key",
  group: "correctness",
  codes: {
    E1022: {
      severity: "warning",
      docs: {
        what: "A key under `content` is neither a media type nor a range.",
        why: "No `Content-Type` or `Accept` header can match it.",
        bad: "paths:\n  /pets:\n    post:\n      requestBody: { content: { json: {} } }",
        good: "paths:\n  /pets:\n    post:\n      requestBody: { content: { application/json: {} } }",
        fix: "Write `type/subtype`, one to a key.",
      },
    },
    E1119: {
      severity: "warning",
      docs: {
        what: "An entry of `consumes` or `produces`, or an encoding's `contentType`, is no media type.",
        why: "No `Content-Type` or `Accept` header can match it.",
        bad: 'swagger: "2.0"\nproduces: [json]',
        good: 'swagger: "2.0"\nproduces: [application/json]',
        fix: "Write `type/subtype`.",
      },
    },
  },
  create({ version, report }) {
    const check = (text: string, finding: Pick<Finding<"E1022" | "E1119">, "code" | "at" | "part">): void => {
      const type = parseMediaType(text);
      if (type !== undefined && (type.type !== "*" || type.subtype === "*")) return;
      report({ ...finding, message: `${previewJson(text)} is not a media type`, help: adviceOn(text) });
    };
    const checkContent = (owner: JsonNode): void => {
      for (const entry of owner.child("content").members()) {
        if (entry.key !== "$ref") check(entry.key, { code: "E1022", at: entry, part: "key" });
      }
    };
    const checkLists = (owner: JsonNode): void => {
      for (const entry of [...owner.child("consumes").items(), ...owner.child("produces").items()]) {
        if (entry.string !== undefined) check(entry.string, { code: "E1119", at: entry });
      }
    };
    if (version === "2.0") {
      return {
        Document: checkLists,
        Operation: checkLists,
        Response(response) {
          for (const example of response.child("examples").members()) {
            check(example.key, { code: "E1119", at: example, part: "key" });
          }
        },
      };
    }
    return {
      RequestBody: checkContent,
      Response: checkContent,
      Parameter: checkContent,
      Header: checkContent,
      Encoding(encoding) {
        const list = encoding.child("contentType");
        for (const text of list.string?.replace(/"[^"]*"/g, '""').split(",") ?? []) {
          check(text.trim(), { code: "E1119", at: list });
        }
      },
    };
  },
});

function adviceOn(text: string): string {
  if (text.includes(",")) return "give each media type an entry of its own";
  if (grammarOf("MediaType", "3.2").fields.has(text)) return "put it under a media type, such as `application/json`";
  const meant = COMMON_TYPES.find((type) => type.endsWith(`/${text.toLowerCase()}`)) ?? nearest(text, COMMON_TYPES);
  return meant === undefined ? "write it as `type/subtype`" : `did you mean \`${meant}\`?`;
}
