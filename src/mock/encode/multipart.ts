import { isJsonObject, type Json, type Outline, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import { serializeScalar } from "../../contract/serialize.ts";
import { forHeader } from "../../diagnostics/escape.ts";
import type { SerializedContent, ValueContent } from "../answer.ts";
import { bytes } from "./files/bytes.ts";
import { sampleFile } from "./files/mod.ts";

interface Part {
  readonly head: string;
  readonly body: string | Uint8Array;
}

/** An object as named parts, its arrays repeating, or an array as parts without names. */
export function writeMultipart(
  engine: SchemaEngine,
  essence: string,
  { value, declared }: ValueContent,
): Pick<SerializedContent, "mediaType" | "body"> {
  const outline = outlineOf(engine, declared?.schema);
  const partsOf = (content: Json, shape: Outline, name?: string): Part[] => {
    const contentType = name === undefined ? undefined : declared?.encoding.get(name)?.contentType;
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
  const isFile = typeof value === "string" &&
    (outline.keyword("format")?.string === "binary" || (contentMediaType !== undefined && !outline.declares("string")));
  const usualType = isFile ? "application/octet-stream" : typeof value === "object" ? "application/json" : "text/plain";
  const type = (declaredTypes ?? contentMediaType)?.split(",").find((listed) => !listed.includes("*"))?.trim() ??
    usualType;
  const quoted = name?.replace(/["\r\n]/g, encodeURIComponent);
  const disposition = `Content-Disposition: form-data; name="${quoted}"${isFile ? `; filename="${quoted}"` : ""}\r\n`;
  return {
    head: `${name === undefined ? "" : disposition}Content-Type: ${forHeader(type)}\r\n`,
    body: (isFile ? sampleFile(type.toLowerCase()) : undefined) ?? (value === null ? "null" : serializeScalar(value)),
  };
}
