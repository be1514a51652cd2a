import type { Json } from "@steadfast/json-schema";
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

interface Entry {
  readonly id: number;
  readonly timeMs: number;
  readonly method: string;
  readonly headers: Headers;
  readonly exchange: Exchange;
  readonly mask: Mask;
}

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
    const { method, headers } = exchange.checked.request;
    const kept = lightened(exchange, mask, this.#limits.loggedBodyLength);
    const slot = this.#count++ % this.#limits.history;
    this.#entries[slot] = { id: this.#count, timeMs: Date.now(), method, headers, exchange: kept, mask };
  }

  /** Oldest first. */
  list({ namespace, operation, limit = Infinity }: HistoryFilter = {}): PastRequest[] {
    const entries = this.#entries.flatMap((entry) => entry ?? [])
      .filter((entry) => namespace === undefined || namespaceOf(entry) === namespace)
      .filter(({ exchange }) => operation === undefined || exchange.checked.operation?.name === operation)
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
    const { id, timeMs, method, headers, exchange, mask } = entry;
    const { checked: { path, query, operation }, status, durationMs, diagnostics } = exchange;
    const bodies = loggedBodies(exchange, mask, this.#limits.loggedBodyLength);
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
      responseHeaders: loggedResponseHeaders(exchange, mask),
      responseBody: bodies.response,
      durationMs,
      diagnostics: diagnostics.map((diagnostic) => mask.diagnostic(diagnostic)),
    };
  }
}

function namespaceOf({ headers }: Entry): string {
  return headers.get(NAMESPACE_HEADER) ?? "";
}

/** An exchange that keeps no long body alive. Nearly always it is the one given. */
function lightened(exchange: Exchange, mask: Mask, maxLength: number): Exchange {
  const { checked, responseBody, diagnostics } = exchange;
  if (responseBody !== undefined && responseBody.length > maxLength) {
    const size = `(${responseBody.length} ${typeof responseBody === "string" ? "characters" : "bytes"})`;
    exchange = { ...exchange, responseBody: size };
  }
  const { body } = checked;
  if (body === undefined) return exchange;
  const { isCompressed } = body;
  if (body.bytes.length <= maxLength && !isCompressed) return exchange;
  const start: Body = {
    bytes: body.bytes.slice(0, maxLength + 1),
    // A slice of a string keeps the whole alive, and a clone does not.
    value: isCompressed ? structuredClone(loggedBodies(exchange, mask, maxLength).request) : undefined,
  };
  const brief = diagnostics.map((diagnostic) => {
    const { message, path, help, ...rest } = mask.diagnostic(diagnostic);
    const words = structuredClone({ message: message.slice(0, KEPT_MESSAGE_LENGTH), path, help });
    return { ...rest, ...words, actual: undefined };
  });
  // The request itself may hold on to the body that was read from it.
  const shell = new Request("http://localhost");
  return { ...exchange, checked: { ...checked, request: shell, body: start, diagnostics: brief }, diagnostics: brief };
}
