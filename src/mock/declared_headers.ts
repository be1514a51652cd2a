import { isNextPageName, type Json, outlineOf, stringifyJson } from "@steadfast/json-schema";
import type { Parameter } from "@steadfast/openapi";
import { isHeaderName } from "../contract/header.ts";
import { mediaKind, parseMediaType } from "../contract/media_type.ts";
import { serializeSimple } from "../contract/serialize.ts";
import { forHeader } from "../diagnostics/escape.ts";
import type { Generation } from "./generation.ts";

/** Where a redirect leads when the spec gives no example. */
const REDIRECT_TARGET = "/_x-steady/redirected";

/** These frame the body, govern the connection or belong to the server itself. */
const NEVER_SENT =
  /^(content-(length|encoding|type)|transfer-encoding|connection|keep-alive|upgrade|trailer|te|date|alt-svc|strict-transport-security|access-control-.*|x-steady-.*)$/;

/** Clients act on these, or check the body against them, so an invented value would do harm. */
const NEVER_INVENTED =
  /^(link|refresh|set-cookie|content-(range|md5)|azure-asyncoperation|operation-location)$|digest|checksum|crc32/;

/** These make a client wait or try again. */
const RETRY = /retry/;

/** Values for headers whose syntax a schema rarely spells out, each used only if the schema accepts it. */
const USUAL_VALUES: ReadonlyMap<string, readonly Json[]> = new Map<string, readonly Json[]>([
  ["cache-control", ["no-cache"]],
  ["content-disposition", ['attachment; filename="sample"']],
  ["content-language", ["en"]],
  ["etag", ['"1"']],
  ["expires", ["Mon, 01 Jan 2024 00:00:00 GMT"]],
  ["last-modified", ["Mon, 01 Jan 2024 00:00:00 GMT"]],
  ["link", ['<>; rel="self"']],
  ["retry-after", [1, "1"]],
  ["set-cookie", ["session=sample"]],
  ["vary", ["Accept"]],
  ["www-authenticate", ["Bearer"]],
]);

/** The headers that a response declares, and `Location` for a redirect. Names are in lower case. */
export function declaredHeaders(
  declared: readonly Parameter[],
  status: number,
  generation: Generation,
): Record<string, string> {
  const isRedirect = status >= 300 && status < 400 && status !== 304;
  const headers = new Map(isRedirect ? [["location", REDIRECT_TARGET]] : []);
  for (const header of declared) {
    const name = header.name.toLowerCase();
    if (!isHeaderName(name) || NEVER_SENT.test(name)) continue;
    const misleads = isNextPageName(name) || (RETRY.test(name) && status < 400);
    if (misleads && !header.required) continue;
    const isTarget = isRedirect && name === "location";
    const example = generation.useExamples || isTarget ? exampleText(header, generation) : undefined;
    const written = name === "link" && example !== undefined ? withoutNextPage(example) : example;
    const text = written ?? (isTarget ? undefined : inventedText(header, name, generation));
    if (text !== undefined) headers.set(name, forHeader(name === "location" ? asUri(text) : text));
  }
  return Object.fromEntries(headers);
}

function exampleText(header: Parameter, generation: Generation): string | undefined {
  for (const { serialized, value } of header.examples) {
    if (typeof serialized === "string") return serialized;
    if (value !== undefined) return textOf(header, value);
  }
  const outline = outlineOf(generation.engine, header.schema);
  const value = [outline.keyword("example"), outline.keyword("examples")?.child(0), outline.keyword("default")]
    .map((node) => node?.value)
    .find((candidate) => candidate !== undefined && outline.accepts(candidate, "response"));
  return value === undefined ? undefined : textOf(header, value);
}

function inventedText(header: Parameter, name: string, generation: Generation): string | undefined {
  const { required, schema } = header;
  if (!required && (NEVER_INVENTED.test(name) || !generation.options.generator.optional)) return undefined;
  const usual = USUAL_VALUES.get(name)?.find((value) => schema === undefined || generation.fits(schema, value));
  if (usual !== undefined) return textOf(header, usual);
  if (schema === undefined) return required ? "sample" : undefined;
  return textOf(header, generation.value(schema, { name: name === "location" ? "url" : name.replace(/^x-/, "") }));
}

function textOf({ content, explode }: Parameter, value: Json): string {
  const isJson = mediaKind(parseMediaType(content?.name ?? "")?.essence ?? "") === "json";
  return isJson ? stringifyJson(value) : serializeSimple(value, explode);
}

/** An example's `next` link leads to the real API, or back here for ever. Every mocked page is the last. */
function withoutNextPage(links: string): string | undefined {
  const kept = links.split(/,\s*(?=<)/).filter((link) => !/;\s*rel\s*=\s*("[^"]*\bnext\b|'?next\b)/i.test(link));
  return kept.length === 0 ? undefined : kept.join(", ");
}

/** Percent-encodes what a URI cannot hold, and leaves what is already encoded. */
function asUri(text: string): string {
  return text.trim().toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
}
