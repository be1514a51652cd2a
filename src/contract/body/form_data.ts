import type { MediaType } from "@steadfast/openapi";
import { clip } from "../../diagnostics/wording.ts";
import { nounOf, pathOf } from "../blame/subject.ts";
import { missingHeader, partContentType } from "../codes/http.ts";
import type { Field } from "../decode/field.ts";
import type { Findings } from "../findings.ts";
import { parseAccept, parseHeaderParameters, parseMediaType, specificity } from "../media_type.ts";
import { MalformedContentError } from "./malformed.ts";
import type { Part } from "./multipart.ts";

const decoder = new TextDecoder();

/** The parts of `multipart/form-data` (RFC 7578) as fields, each checked against its `encoding`. */
export function fieldsOfParts(parts: readonly Part[], media: MediaType, findings: Findings): Field[] {
  return parts.map((part) => {
    const field = fieldOf(part);
    checkEncoding(field.name, part, media, findings);
    return field;
  });
}

function fieldOf({ headers, bytes }: Part): Field {
  const disposition = parseHeaderParameters(headers.get("content-disposition") ?? "");
  // These three are all that browsers escape in a name.
  const name = disposition.get("name")?.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
  if (name === undefined) {
    throw new MalformedContentError("not valid multipart: a part has no `name` in its `Content-Disposition`");
  }
  const filename = disposition.get("filename") ?? disposition.get("filename*");
  const essence = parseMediaType(headers.get("content-type") ?? "")?.essence;
  if (filename === undefined && (essence === undefined || essence === "text/plain")) {
    return { name, text: decoder.decode(bytes) };
  }
  return {
    name,
    // Most such parts are files, whose bytes are never needed as text.
    get text(): string {
      return decoder.decode(bytes);
    },
    part: { essence, filename },
  };
}

function checkEncoding(name: string, { headers }: Part, media: MediaType, findings: Findings): void {
  const encoding = media.encoding.get(name) ?? media.encoding.get(name.replace(/\[\d*\]$/, ""));
  if (encoding === undefined) return;
  const subject = { location: "body", name } as const;
  for (const header of encoding.headers) {
    if (!header.required || headers.has(header.name.toLowerCase())) continue;
    findings.add(missingHeader, () => ({
      message: `the part for ${nounOf(subject)} lacks its required header \`${header.name}\``,
      path: pathOf(subject),
      primary: { at: header.node.child("required"), label: "required here" },
    }));
  }
  const sent = parseMediaType(headers.get("content-type") ?? "");
  const listed = encoding.style === undefined ? parseAccept(encoding.contentType ?? "") ?? [] : [];
  // `application/octet-stream` is what clients say when they do not know.
  if (sent === undefined || sent.essence === "application/octet-stream" || listed.length === 0) return;
  if (listed.some(({ range }) => range.essence === "application/octet-stream" || specificity(range, sent) > 0)) return;
  findings.add(partContentType, () => ({
    message: `the part for ${nounOf(subject)} must be \`${encoding.contentType}\`, found \`${clip(sent.essence)}\``,
    path: pathOf(subject),
    expected: encoding.contentType,
    actual: clip(sent.essence),
    primary: { at: encoding.node.child("contentType"), label: "the spec says so here" },
  }));
}
