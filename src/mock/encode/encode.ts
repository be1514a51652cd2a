import { type SchemaEngine, stringifyJson } from "@steadfast/json-schema";
import { encodeForm } from "../../contract/encode/fields.ts";
import { writeYaml } from "../../contract/encode/yaml.ts";
import { mediaKind, parseMediaType } from "../../contract/media_type.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { writeXml } from "../../contract/xml/write.ts";
import type { SerializedContent, ValueContent } from "../answer.ts";
import { writeMultipart } from "./multipart.ts";
import { writeTable } from "./table.ts";

/** Content in the wire form of its media type. Text will be sent as UTF-8, and says so where that matters. */
export function encodeContent(engine: SchemaEngine, content: ValueContent | SerializedContent): SerializedContent {
  const { mediaType, body } = content.kind === "value" ? serialize(engine, content) : content;
  const isBeyondAscii = typeof body === "string" && /[\x80-\uffff]/.test(body);
  return { kind: "serialized", mediaType: isBeyondAscii ? inUtf8(mediaType) : mediaType, body };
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
      return encodeForm(value, declared?.encoding);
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
