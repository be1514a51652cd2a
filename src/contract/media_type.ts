/** A media type or range, with its type, subtype and parameter names in lower case. */
export interface ParsedMediaType {
  readonly type: string;
  readonly subtype: string;
  /** `type/subtype`. */
  readonly essence: string;
  readonly parameters: ReadonlyMap<string, string>;
}

/** One entry of an `Accept` header. */
export interface AcceptedRange {
  readonly range: ParsedMediaType;
  readonly weight: number;
}

/** How content of a media type is read and written. */
export type MediaKind = "json" | "ndjson" | "json-seq" | "sse" | "xml" | "form" | "multipart" | "text" | "binary";

const ESSENCE = /^\s*([\w!#$%&'*+.^`|~-]+)\/([\w!#$%&'*+.^`|~-]+)\s*(?:;|$)/;
const PARAMETER = /;[ \t]*([^\s;="]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/gs;
const LIST_ITEM = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/gs;
const NO_PARAMETERS: ReadonlyMap<string, string> = new Map();
/** What nearly every request says. */
const PLAIN_JSON = { type: "application", subtype: "json", essence: "application/json", parameters: NO_PARAMETERS };

const NDJSON_SUBTYPES = ["x-ndjson", "ndjson", "jsonl", "x-jsonl", "jsonlines", "x-jsonlines", "x-ldjson"];
const TEXT_SUBTYPES = ["yaml", "x-yaml", "javascript", "graphql", "sql", "jwt", "toml", "sdp"];

/** The `; name=value` pairs of a header such as `Content-Type` or `Content-Disposition`. The first of a name wins. */
export function parseHeaderParameters(header: string): ReadonlyMap<string, string> {
  if (!header.includes(";")) return NO_PARAMETERS;
  const parameters = new Map<string, string>();
  for (const [, name = "", quoted, bare = ""] of header.matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/gs, "$1") ?? bare.trim());
  }
  return parameters;
}

/** Reads a media type or range (RFC 9110, section 8.3.1), or gives `undefined` for text that is neither. */
export function parseMediaType(text: string): ParsedMediaType | undefined {
  if (text === PLAIN_JSON.essence) return PLAIN_JSON;
  const match = ESSENCE.exec(text);
  const type = match?.[1]?.toLowerCase();
  const subtype = match?.[2]?.toLowerCase();
  if (type === undefined || subtype === undefined) return undefined;
  return { type, subtype, essence: `${type}/${subtype}`, parameters: parseHeaderParameters(text) };
}

/** Classifies a lower-case `type/subtype`. */
export function mediaKind(essence: string): MediaKind {
  if (essence === "application/json") return "json";
  const [type, subtype = ""] = essence.split("/");
  const syntax = subtype.slice(subtype.lastIndexOf("+") + 1);
  if (syntax === "json" || subtype.startsWith("x-amz-json")) return "json";
  if (syntax === "json-seq") return "json-seq";
  if (NDJSON_SUBTYPES.includes(subtype)) return "ndjson";
  if (essence === "text/event-stream") return "sse";
  if (syntax === "xml" && type !== "image") return "xml";
  if (essence === "application/x-www-form-urlencoded") return "form";
  if (type === "multipart") return "multipart";
  return type === "text" || TEXT_SUBTYPES.includes(syntax) ? "text" : "binary";
}

/** Classifies a media type as it is written, in any case and with any parameters. What is none is `binary`. */
export function kindOf(mediaType: string | undefined): MediaKind {
  return mediaKind(parseMediaType(mediaType ?? "")?.essence ?? "");
}

/** How closely a range covers a type: 0 not at all, then any type, any subtype, a suffix, and 4 for the type itself. */
export function specificity(range: ParsedMediaType, type: ParsedMediaType): number {
  if (range.essence === type.essence) return 4;
  if (range.essence === "*/*") return 1;
  if (range.type !== type.type) return 0;
  if (range.subtype === "*") return 2;
  return range.subtype.startsWith("*+") && type.subtype.endsWith(range.subtype.slice(1)) ? 3 : 0;
}

/** The usable entries of an `Accept` header in the order sent, or `undefined` if it has text but none of them. */
export function parseAccept(header: string): AcceptedRange[] | undefined {
  const accepted: AcceptedRange[] = [];
  for (const item of header.match(LIST_ITEM) ?? []) {
    // Java's HTTP client has always sent a bare `*`.
    const range = parseMediaType(item.replace(/^\s*\*(?=\s*(?:;|$))/, "*/*"));
    if (range === undefined) continue;
    const weight = Number.parseFloat(range.parameters.get("q") ?? "1");
    accepted.push({ range, weight: Number.isNaN(weight) ? 1 : Math.min(1, Math.max(0, weight)) });
  }
  return accepted.length === 0 && header.trim() !== "" ? undefined : accepted;
}
