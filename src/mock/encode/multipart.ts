import { isJsonObject, type Json, type Outline, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import { isBinary } from "../../contract/decode/field_reader.ts";
import { encodeField } from "../../contract/encode/fields.ts";
import { kindOf } from "../../contract/media_type.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { forHeader } from "../../diagnostics/escape.ts";
import type { SerializedContent, ValueContent } from "../answer.ts";
import { bytes } from "./files/bytes.ts";
import { sampleExtension, sampleFile } from "./files/mod.ts";

interface Part {
  readonly head: string;
  readonly body: string | Uint8Array;
}

/** An object as named parts, its arrays repeating unless they have a style, or an array as parts without names. */
export function writeMultipart(
  engine: SchemaEngine,
  essence: string,
  { value, declared }: ValueContent,
): Pick<SerializedContent, "mediaType" | "body"> {
  const outline = outlineOf(engine, declared?.schema);
  const partsOf = (content: Json, shape: Outline, name?: string): Part[] => {
    const encoding = name === undefined ? undefined : declared?.encoding.get(name);
    const contentType = encoding?.contentType;
    if (name !== undefined && encoding?.style !== undefined && !isBinary(shape) && !isBinary(shape.item())) {
      return encodeField(name, content, encoding, (piece) => piece)
        .map(([key, text]) => part(text, outlineOf(engine, undefined), key, undefined));
    }
    if (!Array.isArray(content)) return [part(content, shape, name, contentType)];
    return content.map((item, index) => part(item, shape.item(index), name, contentType));
  };
  const parts = isJsonObject(value)
    ? Object.entries(value).flatMap(([name, member]) => partsOf(member, outline.member(name), name))
    : partsOf(value, outline);

  let boundary = "steadfast-boundary";
  for (let attempt = 1; parts.some(({ body }) => typeof body === "string" && body.includes(boundary)); attempt++) {
    boundary = `steadfast-${attempt}-boundary`;
  }
  const framed = parts.map(({ head, body }) => bytes(`--${boundary}\r\n${head}\r\n`, body, "\r\n"));
  return { mediaType: `${essence}; boundary=${boundary}`, body: bytes(framed, `--${boundary}--\r\n`) };
}

function part(value: Json, outline: Outline, name: string | undefined, declaredTypes: string | undefined): Part {
  const contentMediaType = outline.keyword("contentMediaType")?.string;
  // A string of JSON is a field that holds a document, not an upload.
  const holdsJson = contentMediaType !== undefined && kindOf(contentMediaType) === "json" && outline.declares("string");
  const isFile = typeof value === "string" && isBinary(outline) && !holdsJson;
  const usualType = isFile ? "application/octet-stream" : typeof value === "object" ? "application/json" : "text/plain";
  const type = (declaredTypes ?? contentMediaType)?.split(",").find((listed) => !listed.includes("*"))?.trim() ??
    usualType;
  const quoted = name?.replace(/["\r\n]/g, encodeURIComponent);
  // Servers go by the extension in what they accept. A file with no sample holds text.
  const filename = isFile ? `; filename="${quoted}.${sampleExtension(type.toLowerCase()) ?? "txt"}"` : "";
  const disposition = `Content-Disposition: form-data; name="${quoted}"${filename}\r\n`;
  return {
    head: `${name === undefined ? "" : disposition}Content-Type: ${forHeader(type)}\r\n`,
    body: (isFile ? sampleFile(type.toLowerCase()) : undefined) ?? (value === null ? "null" : serializeScalar(value)),
  };
}
