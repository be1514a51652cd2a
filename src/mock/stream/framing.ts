import { isJsonObject, type Json, type JsonObject } from "@steadfast/json-schema";
import { namesEvent, type SequenceKind } from "../../contract/body/sequence.ts";
import { serializeScalar } from "../../contract/serialize.ts";

const LINE_BREAK = /\r\n|\r|\n/;
const RECORD_SEPARATOR = "\x1e";

/** One item of a JSON sequence, from its JSON text: a line, or a record of RFC 7464. */
export function sequenceFrame(kind: SequenceKind, json: string): string {
  return `${kind === "json-seq" ? RECORD_SEPARATOR : ""}${json}\n`;
}

/** The frames of a JSON sequence that is written out as text. */
export function splitSequence(kind: SequenceKind, text: string): string[] {
  return text.split(text.includes(RECORD_SEPARATOR) ? RECORD_SEPARATOR : LINE_BREAK)
    .map((item) => item.trim())
    .filter((item) => item !== "")
    .map((item) => sequenceFrame(kind, item));
}

/** Whether a value describes a server-sent event, rather than being the data of one. */
export function isEvent(value: Json): value is JsonObject {
  return isJsonObject(value) && namesEvent(Object.keys(value));
}

/** One server-sent event. No text in a field can start another field or end the event. */
export function eventFrame({ id, event, retry, data }: Partial<JsonObject>): string {
  const lines: string[] = [];
  if (id !== undefined && id !== null) lines.push(`id: ${oneLine(id)}`);
  if (retry !== undefined && /^\d+$/.test(asText(retry))) lines.push(`retry: ${asText(retry)}`);
  if (event !== undefined && event !== null && event !== "") lines.push(`event: ${oneLine(event)}`);
  const dataLines = data === undefined ? [] : asText(data).split(LINE_BREAK).map((line) => `data: ${line}`);
  return `${lines.concat(dataLines).join("\n")}\n\n`;
}

/** Whether text is already in the format of an event stream. */
export function isEventText(text: string): boolean {
  return /^(data|event|id|retry|):/.test(text.trimStart()) || /^data:/m.test(text);
}

/** The frames of an event stream that is written out as text. The last is closed, or clients would drop it. */
export function splitEvents(text: string): string[] {
  return text.split(LINE_BREAK).join("\n").split(/\n{2,}/)
    .filter((frame) => frame.trim() !== "")
    .map((frame) => `${frame.replace(/^\n|\n$/g, "")}\n\n`);
}

/** Unlike a form field, null is written out. */
function asText(value: Json): string {
  return value === null ? "null" : serializeScalar(value);
}

function oneLine(value: Json): string {
  return asText(value).replace(/[\r\n\0]+/g, " ");
}
