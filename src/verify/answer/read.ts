import { type Json, LimitError, parseIfJson, type SchemaEngine } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { BrokenOffError, readBody } from "../../contract/body/read.ts";
import { kindOf } from "../../contract/media_type.ts";
import { ResponseCheck } from "../../contract/response_check.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { LONGEST_TIMER_MS } from "../../duration.ts";
import type { Limits } from "../../limits.ts";
import type { Deadline } from "./deadline.ts";

/** A response that has been read and held to the spec. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  /** Its value, also where the spec does not describe it. */
  readonly body: Json | undefined;
  /** The start of its text, which often says why a request was refused. */
  readonly text: string;
  /** For a stream, how many items were checked. */
  readonly itemCount: number | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** What reading an answer needs. */
export interface Reading {
  readonly engine: SchemaEngine;
  readonly limits: Limits;
  readonly streamTime: number;
}

const KEPT_TEXT_BYTES = 16 * 1024;

/** Reads as much of a response as can be checked. Throws `BrokenOffError` if it breaks off or the time runs out. */
export async function readAnswer(
  operation: Operation,
  response: Response,
  deadline: Deadline,
  { engine, limits, streamTime }: Reading,
): Promise<Answer> {
  const { status, headers } = response;
  const check = new ResponseCheck(engine, operation, response, limits);
  const kind = kindOf(headers.get("content-type") ?? undefined);
  const stream = deadline.guard(response.body);
  let body: Json | undefined;
  let text = "";
  if (check.isStream) {
    deadline.restart(streamTime);
    await readItems(stream, check, deadline, limits);
  } else if (check.readsBody || kind === "json" || (status >= 400 && (kind === "text" || kind === "xml"))) {
    try {
      // The deadline bounds the whole answer, so a pause within it needs no bound of its own.
      const bytes = await readBody(new Response(stream), undefined, { ...limits, bodyIdleMs: LONGEST_TIMER_MS });
      text = new TextDecoder().decode(bytes.subarray(0, KEPT_TEXT_BYTES));
      if (check.readsBody) body = await check.checkBody(bytes);
      else if (kind === "json") body = parseIfJson(new TextDecoder().decode(bytes));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      check.reportUnreadable(error);
    }
  }
  const itemCount = check.isStream ? check.itemCount : undefined;
  return { status, headers, body, text, itemCount, diagnostics: check.diagnostics };
}

/** A stream need not end, so running out of time, items or bytes is no fault. */
async function readItems(
  stream: ReadableStream<Uint8Array>,
  check: ResponseCheck,
  deadline: Deadline,
  limits: Limits,
): Promise<void> {
  const reader = stream.getReader();
  try {
    for (let length = 0; check.itemCount < limits.streamItems && length <= limits.bodyBytes;) {
      const { done, value } = await reader.read();
      if (done) return check.checkEnd();
      length += value.length;
      check.checkChunk(value);
    }
  } catch (error) {
    if (!(error instanceof BrokenOffError && deadline.hasPassed)) throw error;
  }
}
