import { isJsonObject, type JsonObject, outlineOf, type SchemaEngine, stringifyJson } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { forHeader } from "../diagnostics/escape.ts";
import type { Answer, Content } from "./answer.ts";
import { encodeContent } from "./encode/encode.ts";
import { VALID_REQUEST_HEADERS } from "./report.ts";
import { streamKind } from "./stream/entries.ts";

/** An answer in the form that a `Response` is made from. Unless it has frames, it can be sent any number of times. */
export interface Reply {
  readonly status: number;
  /** As they are sent for a request without diagnostics. */
  readonly headers: Readonly<Record<string, string>>;
  readonly cookies?: Answer["cookies"];
  readonly body?: string | Uint8Array<ArrayBuffer>;
  readonly frames?: Iterable<string>;
  /** This reply as a `Response` to be cloned, never sent. */
  readonly template?: Response;
}

/** Encodes an operation's answer, and adds the headers that say how it came about. */
export function replyFrom(engine: SchemaEngine, operation: Operation, answer: Answer): Reply {
  const { status, content } = answer;
  const isEmpty = content === undefined || (content.kind === "serialized" && content.body === "");
  const headers: Record<string, string> = {
    ...answer.headers,
    ...VALID_REQUEST_HEADERS,
    "x-steady-matched-path": forHeader(operation.path),
    "x-steady-example-source": isEmpty ? "none" : "generated",
  };
  if (content === undefined) return { status, headers };
  if (content.kind === "stream") {
    return {
      status,
      headers: { ...headers, ...streamHeaders(content.mediaType) },
      frames: content.frames,
    };
  }
  const { mediaType, body } = encodeContent(engine, content);
  headers["content-type"] = forHeader(mediaType);
  if (isLeftEmpty(engine, content)) headers["x-steady-response-warning"] = "minimal";
  return { status, headers, body };
}

/** A reply in the mock's own words. */
export function jsonReply(status: number, value: JsonObject, headers?: Readonly<Record<string, string>>): Reply {
  const allHeaders = { ...VALID_REQUEST_HEADERS, ...headers, "content-type": "application/json" };
  return { status, headers: allHeaders, body: stringifyJson(value) };
}

/**
 * Readies a reply that will be sent many times. Deno clones a `Response` in a tenth of the time that it takes to check
 * the headers of a new one, and the clones share one encoded body.
 */
export function withTemplate(reply: Reply): Reply {
  const { status, headers, body } = reply;
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  return { ...reply, template: new Response(bytes, { status, headers }) };
}

function streamHeaders(mediaType: string): Record<string, string> {
  return {
    "content-type": forHeader(mediaType),
    "cache-control": "no-cache",
    "connection": "keep-alive",
    "x-steady-streaming": "true",
    ...streamKind(mediaType) === "sse" && { "x-accel-buffering": "no" },
  };
}

/** Whether the body is `{}` although its schema has properties, and no example says so. */
function isLeftEmpty(engine: SchemaEngine, content: Content): boolean {
  if (content.kind !== "value" || !isJsonObject(content.value) || Object.keys(content.value).length > 0) return false;
  const { declared, value } = content;
  const isExample = declared?.examples.some((example) => example.value === value);
  return !isExample && outlineOf(engine, declared?.schema).propertyNames.length > 0;
}
