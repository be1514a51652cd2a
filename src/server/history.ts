import { type Json, parseJson } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import type { Body } from "../contract/checked_request.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Limits } from "../limits.ts";
import { NAMESPACE_HEADER } from "../mock/controls.ts";
import type { Exchange } from "../mock/exchange.ts";
import { loggedBodies, loggedResponseHeaders } from "./log/content.ts";
import type { Mask } from "./mask.ts";

/** A past request and its answer, with credentials masked and long bodies cut. */
export interface PastRequest {
  /** Counts from 1, and goes on across resets. */
  readonly id: number;
  readonly time: Date;
  /** Empty when it named none. */
  readonly namespace: string;
  readonly method: string;
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  readonly operation: Operation | undefined;
  readonly headers: Record<string, string>;
  readonly body: Json | undefined;
  /** 0 when the connection was dropped. */
  readonly status: number;
  readonly responseHeaders: Record<string, string>;
  readonly responseBody: Json | undefined;
  readonly durationMs: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** Which requests are wanted. */
export interface HistoryFilter {
  readonly namespace?: string;
  /** An operation's name. */
  readonly operation?: string;
  /** Only so many of the latest. */
  readonly limit?: number;
}

/** No more than is needed to show a request: the garbage collector copies whatever is kept, on every request. */
interface Entry extends Omit<Exchange, "checked"> {
  readonly id: number;
  readonly timeMs: number;
  readonly method: string;
  readonly path: string;
  readonly query: string;
  readonly operation: Operation | undefined;
  /** A copy, as `Headers` would keep the whole request alive. */
  readonly headers: readonly [name: string, value: string][];
  /** JSON as its text, which is cheaper to keep than its bytes or its value, and gives both again. */
  readonly body: Body | string | undefined;
  readonly mask: Mask;
}

const utf8 = new TextDecoder();

/** Characters kept of what a diagnostic says of a long body. */
const KEPT_MESSAGE_LENGTH = 1000;

/** The latest requests. Recording one only keeps hold of it: masking and wording wait until somebody asks. */
export class History {
  readonly #limits: Limits;
  /** A ring, in which an entry stands at its id modulo the capacity. */
  readonly #entries: (Entry | undefined)[] = [];
  #count = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  record(exchange: Exchange, mask: Mask): void {
    const { checked: { request, path, query, operation }, status, durationMs, responseHeaders } = exchange;
    const headers: [string, string][] = [];
    request.headers.forEach((value, name) => headers.push([name, value]));
    const maxLength = this.#limits.loggedBodyLength;
    const slot = this.#count++ % this.#limits.history;
    this.#entries[slot] = {
      id: this.#count,
      timeMs: Date.now(),
      method: request.method,
      path,
      query,
      operation,
      headers,
      body: keptBody(exchange, mask, maxLength),
      status,
      durationMs,
      responseHeaders,
      responseBody: keptResponseBody(exchange, maxLength),
      diagnostics: keptDiagnostics(exchange, mask, maxLength),
      mask,
    };
  }

  /** Oldest first. */
  list({ namespace, operation, limit = Infinity }: HistoryFilter = {}): PastRequest[] {
    const entries = this.#entries.flatMap((entry) => entry ?? [])
      .filter((entry) => namespace === undefined || namespaceOf(entry) === namespace)
      .filter((entry) => operation === undefined || entry.operation?.name === operation)
      .sort((a, b) => a.id - b.id);
    return entries.slice(Math.max(0, entries.length - limit)).map((entry) => this.#show(entry));
  }

  /** Forgets the requests of one namespace, or all. */
  clear(namespace?: string): void {
    for (const [slot, entry] of this.#entries.entries()) {
      if (entry && (namespace === undefined || namespaceOf(entry) === namespace)) this.#entries[slot] = undefined;
    }
  }

  #show(entry: Entry): PastRequest {
    const { id, timeMs, method, path, query, operation, headers, status, durationMs, diagnostics, mask } = entry;
    const body = typeof entry.body === "string"
      ? { bytes: new TextEncoder().encode(entry.body), value: parseJson(entry.body) }
      : entry.body;
    const bodies = loggedBodies({ ...entry, checked: { body } }, mask, this.#limits.loggedBodyLength);
    return {
      id,
      time: new Date(timeMs),
      namespace: namespaceOf(entry),
      method,
      path,
      query: mask.query(query),
      operation,
      headers: mask.headers(headers),
      body: bodies.request,
      status,
      responseHeaders: loggedResponseHeaders(entry, mask),
      responseBody: bodies.response,
      durationMs,
      diagnostics: diagnostics.map((diagnostic) => mask.diagnostic(diagnostic)),
    };
  }
}

function namespaceOf({ headers }: Entry): string {
  return headers.find(([name]) => name === NAMESPACE_HEADER)?.[1] ?? "";
}

function isLong(body: Body | undefined, maxLength: number): boolean {
  return body !== undefined && (body.bytes.length > maxLength || body.isCompressed === true);
}

/** Of a long body, only the start. */
function keptBody(exchange: Exchange, mask: Mask, maxLength: number): Entry["body"] {
  const { body, request } = exchange.checked;
  if (body === undefined) return undefined;
  if (!isLong(body, maxLength)) {
    const isJson = typeof body.value === "object" && request.headers.get("content-type") === "application/json";
    return isJson ? utf8.decode(body.bytes) : body;
  }
  return {
    bytes: body.bytes.slice(0, maxLength + 1),
    // A slice of a string keeps the whole alive, and a clone does not.
    value: body.isCompressed ? structuredClone(loggedBodies(exchange, mask, maxLength).request) : undefined,
  };
}

function keptResponseBody({ responseBody }: Exchange, maxLength: number): Exchange["responseBody"] {
  if (responseBody === undefined || responseBody.length <= maxLength) return responseBody;
  return `(${responseBody.length} ${typeof responseBody === "string" ? "characters" : "bytes"})`;
}

/** Those about a long body may hold on to parts of it. */
function keptDiagnostics({ checked, diagnostics }: Exchange, mask: Mask, maxLength: number): readonly Diagnostic[] {
  if (!isLong(checked.body, maxLength)) return diagnostics;
  return diagnostics.map((diagnostic) => {
    const { message, path, help, ...rest } = mask.diagnostic(diagnostic);
    const words = structuredClone({ message: message.slice(0, KEPT_MESSAGE_LENGTH), path, help });
    return { ...rest, ...words, actual: undefined };
  });
}
