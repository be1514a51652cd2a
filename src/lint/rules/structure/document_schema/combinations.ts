import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType } from "@steadfast/openapi";
import { isMisspelt } from "../../../misspelling.ts";
import type { Visitors } from "../../../rule.ts";
import { listOf } from "../../../wording.ts";
import type { Context } from "./codes.ts";
import { describeObject, reportMissing } from "./fields.ts";

const COMMON_PARAMETER_FIELDS = ["name", "in", "description", "required", "allowEmptyValue"];
const STYLE_FIELDS = ["style", "explode", "allowReserved"];

/** The checks in which one field decides what the others of an object may be. */
export function combinationChecks(context: Context): Visitors {
  const { version, report } = context;

  const exclude = (node: JsonNode, type: ObjectType, first: string, second: string): void => {
    if (!node.child(first).exists || !node.child(second).exists) return;
    report({
      code: "E1103",
      message: `${describeObject(node, type)} has both \`${first}\` and \`${second}\`, which exclude each other`,
      at: node.child(second),
      part: "key",
      related: [{ at: node.child(first), part: "key", label: "clashes with this" }],
      help: "keep one of the two",
    });
  };

  const requireOneOf = (node: JsonNode, type: ObjectType, names: readonly string[]): void => {
    if (names.some((name) => node.child(name).exists) || names.some((name) => isMisspelt(node, name))) return;
    const message = `${describeObject(node, type)} needs ${listOf(names, "or")}`;
    report({ code: type === "Document" ? "E1003" : "E1100", message, at: node, part: "key" });
  };

  const reportIdle = (field: JsonNode, type: ObjectType, reason: string): void => {
    const message = `\`${field.key}\` has no effect on ${describeObject(field.parent ?? field, type)}, ${reason}`;
    report({ code: "E1137", message, at: field, part: "key", help: "remove it" });
  };

  const checkSerialization = (node: JsonNode, type: "Parameter" | "Header"): void => {
    exclude(node, type, "schema", "content");
    exclude(node, type, "example", "examples");
    // A `type` outside `schema` is reported as that, and `querystring-parameter` has its own demands.
    if (!node.child("type").exists && node.child("in").value !== "querystring") {
      requireOneOf(node, type, ["schema", "content"]);
    }
    const content = node.child("content");
    if (content.exists && !node.child("schema").exists && node.child("in").value !== "querystring") {
      const idle = STYLE_FIELDS.map((name) => node.child(name)).find(({ exists }) => exists);
      if (idle !== undefined) reportIdle(idle, type, "whose `content` says how it is written");
    }
    if (isJsonObject(content.value) && content.members().length !== 1) {
      const message = `\`content\` of ${describeObject(node, type)} must have exactly one media type`;
      report({ code: "E1102", message: `${message}, found ${content.members().length}`, at: content, part: "key" });
    }
  };

  const checkFlags = (node: JsonNode, type: ObjectType, location = ""): void => {
    const empty = node.child("allowEmptyValue");
    if (empty.value === true && ["path", "header", "cookie", "body"].includes(location)) {
      reportIdle(empty, type, "which is not in the query");
    }
    const reserved = node.child("allowReserved");
    if (reserved.value === true && location === "header" && version !== "2.0" && node.child("schema").exists) {
      reportIdle(reserved, type, "which is never percent-encoded");
    }
  };

  return {
    Document(document) {
      if (version >= "3.1") requireOneOf(document, "Document", ["paths", "webhooks", "components"]);
    },
    License(license) {
      if (version >= "3.1") exclude(license, "License", "identifier", "url");
    },
    Parameter(parameter) {
      if (version === "2.0") checkSwaggerParameter(parameter, context);
      else checkSerialization(parameter, "Parameter");
      checkFlags(parameter, "Parameter", parameter.child("in").string);
    },
    Header(header) {
      if (version === "2.0") return;
      checkSerialization(header, "Header");
      checkFlags(header, "Header", "header");
    },
    MediaType: (mediaType) => exclude(mediaType, "MediaType", "example", "examples"),
    Link(link) {
      exclude(link, "Link", "operationId", "operationRef");
      requireOneOf(link, "Link", ["operationId", "operationRef"]);
    },
  };
}

/** A body has a `schema`; any other parameter has the schema's keywords itself. */
function checkSwaggerParameter(parameter: JsonNode, context: Context): void {
  const { fields } = grammarOf("Parameter", "2.0");
  const location = parameter.child("in").string;
  if (location === undefined || !fields.get("in")?.values?.includes(location)) return;
  const isBody = location === "body";
  const stray = parameter.members().filter(({ key }) =>
    fields.has(key) && !COMMON_PARAMETER_FIELDS.includes(key) && (key === "schema") !== isBody
  );
  const subject = `${location} ${describeObject(parameter, "Parameter").replace(/^the /, "")}`;
  const type = parameter.child("type");
  if (stray[0] !== undefined) {
    context.report({
      code: "E1101",
      message: `${subject} cannot have ${listOf(stray.map(({ key }) => key), "or")} in Swagger 2.0`,
      at: stray[0],
      part: "key",
      help: isBody ? "describe the body under `schema`" : "write `type` and the other keywords in the parameter itself",
    });
  } else if (!parameter.child(isBody ? "schema" : "type").exists) {
    reportMissing(parameter, isBody ? "schema" : "type", "Parameter", context, subject);
  } else if (type.value === "file" && location !== "formData") {
    context.report({ code: "E1103", message: `${subject} cannot be a file`, at: type, help: "write `in: formData`" });
  }
}
