import { getMember, isJsonObject, type Json, stringifyJson } from "@steadfast/json-schema";
import type { Operation, Parameter, ParameterLocation } from "@steadfast/openapi";
import type { ParameterValues } from "../checked_request.ts";
import { delimiterOf, notationOf } from "../decode/notation.ts";
import { isHeaderName } from "../header.ts";
import { kindOf } from "../media_type.ts";
import { DEFAULT_CHECK_OPTIONS } from "../options.ts";
import { percentEncode } from "../percent.ts";
import { serializeScalar } from "../serialize.ts";
import { encodeField, encodeForm, joinPairs, type Pair } from "./fields.ts";

/** An operation's parameters as they go on the wire. */
export interface EncodedParameters {
  /** The path and query, to be put after a base URL. */
  readonly target: string;
  /** `Cookie` among them. Their values are not yet checked for what a header cannot hold. */
  readonly headers: readonly Pair[];
}

const verbatim = (piece: string): string => piece;

/** Writes the given values as their parameters' styles say: the reverse of what checking a request does. */
export function encodeParameters(operation: Operation, values: ParameterValues): EncodedParameters {
  const given = (location: ParameterLocation): [Parameter, Json][] =>
    operation.parameters.flatMap((parameter) => {
      const value = getMember(values[location === "querystring" ? "query" : location], parameter.name);
      return parameter.in === location && value !== undefined ? [[parameter, value]] : [];
    });
  const [, template = "", fixedQuery = ""] = /^\/?([^?#]*)\??([^#]*)/s.exec(operation.path) ?? [];
  const declared = new Map(given("path").map(([parameter, value]) => [parameter.name, encodeStyled(parameter, value)]));
  const path = template.replace(/\{([^{}]*)\}|[^{]+/g, (literal: string, name: string | undefined) => {
    if (name === undefined) return literal.toWellFormed().replace(/[^!-~]+|\\/g, percentEncode);
    return declared.get(name) ?? percentEncode(serializeScalar(getMember(values.path, name) ?? ""));
  });
  const query = [
    fixedQuery,
    joinPairs(given("query").flatMap(([parameter, value]) => fieldsOf(parameter, value, percentEncode))),
    ...given("querystring").map(([parameter, value]) => encodeQuerystring(parameter, value)),
  ].filter((piece) => piece !== "").join("&");
  const cookies = given("cookie").flatMap(([parameter, value]) =>
    fieldsOf(parameter, value, parameter.style === "cookie" ? verbatim : percentEncode)
  );
  const headers = given("header").filter(([{ name }]) => isHeaderName(name))
    .map(([parameter, value]): Pair => [parameter.name, encodeHeader(parameter, value)]);
  return {
    target: `/${path}${query === "" ? "" : `?${query}`}`,
    headers: cookies.length === 0 ? headers : [...headers, ["Cookie", joinPairs(cookies, "; ")]],
  };
}

/** The text of a header, of a request or a response. */
function encodeHeader(header: Parameter, value: Json): string {
  return encodeStyled(header, value, verbatim);
}

function contentText({ content }: Parameter, value: Json): string {
  return kindOf(content?.name) === "json" ? stringifyJson(value) : serializeScalar(value);
}

function fieldsOf(parameter: Parameter, value: Json, escape: (piece: string) => string): Pair[] {
  if (parameter.content === undefined) return encodeField(parameter.name, value, parameter, escape);
  return [[escape(parameter.name), escape(contentText(parameter, value))]];
}

function encodeQuerystring(parameter: Parameter, value: Json): string {
  const { content } = parameter;
  return kindOf(content?.name) === "form"
    ? encodeForm(value, content?.encoding)
    : percentEncode(contentText(parameter, value));
}

/** The `simple`, `label` and `matrix` styles, and Swagger 2.0's other delimiters in a path or a header. */
function encodeStyled(parameter: Parameter, value: Json, escape = percentEncode): string {
  const { name, style, explode } = parameter;
  if (parameter.content !== undefined) return escape(contentText(parameter, value));
  if (style === "matrix") return `;${joinPairs(encodeField(name, value, { style: "form", explode }, escape), ";")}`;
  const text = (piece: Json): string => escape(serializeScalar(piece));
  const pieces = isJsonObject(value)
    ? Object.entries(value).map(([key, member]) => text(key) + (explode ? "=" : ",") + text(member))
    : (Array.isArray(value) ? value : [value]).map(text);
  if (style === "label") return `.${pieces.join(explode ? "." : ",")}`;
  const delimiter = delimiterOf(notationOf(style, false, DEFAULT_CHECK_OPTIONS.query).array) ?? ",";
  return pieces.join(delimiter === "," ? delimiter : escape(delimiter));
}
