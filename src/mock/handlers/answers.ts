import { type Json, stringifyJson } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import { declaredMedia, matchMedia } from "../../contract/body/content.ts";
import type { SequenceKind } from "../../contract/body/sequence.ts";
import { kindOf, parseMediaType } from "../../contract/media_type.ts";
import { declaredResponse, mayHaveBody } from "../../contract/status.ts";
import { copyAsJson } from "../../library/json.ts";
import type { Answer, Content } from "../answer.ts";
import type { Call } from "../call.ts";
import { negotiate } from "../negotiate.ts";
import { streamingEntries, streamKind } from "../stream/entries.ts";
import { eventFrame, isEvent, sequenceFrame, splitEvents, splitSequence } from "../stream/framing.ts";
import type { HandlerAnswer } from "./types.ts";

type Body = Exclude<HandlerAnswer["body"], undefined>;

/** An answer as handlers see it. It is a copy, so that changing it cannot change an example in the spec. */
export function toHandlerAnswer({ status, headers, content }: Answer): HandlerAnswer {
  return { status, headers: { ...headers }, contentType: content?.mediaType, body: content && bodyOf(content) };
}

function bodyOf(content: Content): Body {
  if (content.kind === "value") return copyAsJson(content.value);
  if (content.kind === "stream") return [...content.frames].join("");
  const { body, mediaType } = content;
  if (typeof body !== "string") return body.slice();
  // Under any other type a string would be taken for data, and be encoded again.
  return kindOf(mediaType) === "text" ? body : new TextEncoder().encode(body);
}

/** A handler's answer as the mock sends it. A stream's frames are a list, so they can be checked and then sent. */
export function fromHandlerAnswer({ status, headers, contentType, body }: HandlerAnswer, call: Call): Answer {
  const { "set-cookie": cookies = [], ...others } = headers;
  const joined = Object.entries(others).map(([name, value]) => [name, [value].flat().join(", ")]);
  const head = { status, headers: Object.fromEntries(joined), cookies: [cookies].flat() };
  if (body === undefined || !mayHaveBody(status)) return { ...head, content: undefined };
  const mediaType = contentType ?? mediaTypeFor(body, status, call);
  const kind = streamKind(mediaType);
  if (body instanceof Uint8Array) return { ...head, content: { kind: "serialized", mediaType, body: body.slice() } };
  if (kind !== undefined) return { ...head, content: { kind: "stream", mediaType, frames: framesOf(kind, body) } };
  const type = parseMediaType(mediaType);
  const declared = type && matchMedia(declaredMedia(entriesOf(call, status)), type)?.media;
  return { ...head, content: { kind: "value", mediaType, value: body, declared } };
}

/** The declared type that the request wants, or else the one that suits the body. */
export function mediaTypeFor(body: Body, status: number, call: Call): string {
  const { spec: { schemas }, wishes: { accept, asksForStream } } = call;
  const entries = entriesOf(call, status);
  const streaming = asksForStream ? streamingEntries(schemas, entries) : [];
  const offer = negotiate(schemas, streaming.length > 0 ? streaming : entries, accept);
  if (offer !== undefined) return offer.mediaType;
  if (body instanceof Uint8Array) return "application/octet-stream";
  return typeof body === "string" ? "text/plain" : "application/json";
}

function entriesOf({ operation }: Call, status: number): readonly MediaType[] {
  return declaredResponse(operation, status)?.content ?? [];
}

function framesOf(kind: SequenceKind, body: Json): string[] {
  if (typeof body === "string") return kind === "sse" ? splitEvents(body) : splitSequence(kind, body);
  return (Array.isArray(body) ? body : [body]).map((item) =>
    kind === "sse" ? eventFrame(isEvent(item) ? item : { data: item }) : sequenceFrame(kind, stringifyJson(item))
  );
}
