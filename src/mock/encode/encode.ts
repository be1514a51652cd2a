import { type SchemaEngine, stringifyJson } from "@steadfast/json-schema";
import { mediaKind, parseMediaType } from "../../contract/media_type.ts";
import { serializeForm, serializeScalar } from "../../contract/serialize.ts";
import { writeXml } from "../../contract/xml/write.ts";
import type { SerializedContent, ValueContent } from "../answer.ts";
import { writeMultipart } from "./multipart.ts";
import { writeTable } from "./table.ts";
import { writeYaml } from "./yaml.ts";

/** A body and its `Content-Type`. */
export interface Encoded {
  readonly contentType: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Content as the bytes of its media type. Text is always UTF-8. */
export function encodeContent(engine: SchemaEngine, content: ValueContent | SerializedContent): Encoded {
  const { mediaType, body } = content.kind === "value" ? serialize(engine, content) : content;
  if (typeof body !== "string") return { contentType: mediaType, bytes: body };
  const bytes = new TextEncoder().encode(body);
  return { contentType: bytes.length === body.length ? mediaType : inUtf8(mediaType), bytes };
}

function serialize(engine: SchemaEngine, content: ValueContent): Pick<SerializedContent, "mediaType" | "body"> {
  const essence = parseMediaType(content.mediaType)?.essence ?? "";
  if (mediaKind(essence) === "multipart") return writeMultipart(engine, essence, content);
  return { mediaType: content.mediaType, body: writeText(engine, essence, content) };
}

function writeText(engine: SchemaEngine, essence: string, { value, declared }: ValueContent): string {
  switch (mediaKind(essence)) {
    case "json":
      return stringifyJson(value);
    case "xml":
      return typeof value === "string" && /^\s*</.test(value) ? value : writeXml(engine, declared?.schema, value);
    case "form":
      return serializeForm(value);
    default:
      if (typeof value === "string") return value;
      if (/[/+-]csv$/.test(essence)) return writeTable(value, ",");
      if (essence === "text/tab-separated-values") return writeTable(value, "\t");
      return /[/+-]ya?ml$/.test(essence) ? writeYaml(value) : serializeScalar(value);
  }
}

/** For text beyond ASCII: many clients read `text/*` as Latin-1 unless told, and a declared charset may be another. */
function inUtf8(mediaType: string): string {
  const charset = /;\s*charset\s*=[^;]*/i;
  if (!charset.test(mediaType) && !/^text\//i.test(mediaType)) return mediaType;
  return `${mediaType.replace(charset, "")}; charset=utf-8`;
}
