import { type Json, parseIfJson, stringifyJson } from "@steadfast/json-schema";
import { DEFAULT_LIMITS } from "../../limits.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Mask } from "../mask.ts";

/** Text has no such characters, and a decoder puts the last one where the bytes were not UTF-8. */
const NOT_TEXT = /[\0\ufffd]/;

/** The parts of an exchange that decide how its bodies are shown. */
interface Bodies extends Pick<Exchange, "status" | "diagnostics" | "responseBody"> {
  readonly checked: Pick<Exchange["checked"], "body">;
}

/** The headers of an answer, less those that repeat the diagnostics: they would quote credentials. */
export function loggedResponseHeaders(
  { responseHeaders }: Pick<Exchange, "responseHeaders">,
  mask: Mask,
): Record<string, string> {
  return mask.headers(Object.entries(responseHeaders).filter(([name]) => !/^x-steady-error-\d/i.test(name)));
}

/**
 * The bodies of an exchange as they may be logged: data where they were understood, else text, else their size. That
 * of a refusal is left out, since it too repeats the diagnostics.
 */
export function loggedBodies(
  { checked: { body }, status, diagnostics, responseBody }: Bodies,
  mask: Mask,
  maxLength: number,
): { request: Json | undefined; response: Json | undefined } {
  return {
    request: body?.value === undefined
      ? fromWire(body?.bytes, mask, maxLength)
      : fromValue(body.value, mask, maxLength),
    response: status >= 400 && diagnostics.length > 0 ? undefined : fromWire(responseBody, mask, maxLength),
  };
}

function fromValue(value: Json, mask: Mask, maxLength: number): Json {
  if (typeof value === "string") return fromText(value, mask, maxLength);
  const masked = mask.value(value);
  const text = stringifyJson(masked);
  return text.length <= maxLength ? masked : `${text.slice(0, maxLength)}…`;
}

function fromWire(content: Uint8Array | string | undefined, mask: Mask, maxLength: number): Json | undefined {
  if (content === undefined || content.length === 0) return undefined;
  // A character takes at most four bytes; streaming keeps one that is cut in two from counting as binary.
  const text = typeof content === "string"
    ? content
    : new TextDecoder().decode(content.subarray(0, 4 * (maxLength + 1)), { stream: true });
  if (typeof content !== "string" && (text === "" || NOT_TEXT.test(text))) return `(${content.length} bytes)`;
  const value = text.length <= maxLength ? parseCollection(text) : undefined;
  return value === undefined ? fromText(text, mask, maxLength) : mask.value(value);
}

function fromText(text: string, mask: Mask, maxLength: number): string {
  return mask.text(text.slice(0, maxLength)) + (text.length > maxLength ? "…" : "");
}

function parseCollection(text: string): Json | undefined {
  return /^\s*[[{]/.test(text) ? parseIfJson(text, { nesting: DEFAULT_LIMITS.nesting }) : undefined;
}
