import { LimitError, stringifyJson } from "@steadfast/json-schema";
import { decompress, joinChunks } from "../../contract/body/read.ts";
import { diagnose } from "../../contract/findings.ts";
import { ResponseCheck } from "../../contract/response_check.ts";
import { mayHaveBody } from "../../contract/status.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { forHeader, forTerminal } from "../../diagnostics/escape.ts";
import { describeLimit, limitAdvice } from "../../diagnostics/limit.ts";
import { MOCK_CODES } from "../../mock/codes.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Forwarding } from "../../mock/forwarder.ts";
import { rejectionBody, verdictHeaders } from "../../mock/report.ts";
import { BackendCall, CallError, type Outgoing } from "./backend.ts";
import { endToEnd } from "./headers.ts";
import { StreamCheck } from "./stream_check.ts";
import type { Head } from "./wire.ts";

/** The status that logs give a request whose client left before the answer. */
const CLIENT_LEFT = 499;

/** One forwarded request, from its sending until it has been logged. */
export class Relay {
  readonly #forwarding: Forwarding;
  readonly #backend: URL;
  readonly #call: BackendCall;
  /** The relays whose exchange is yet to be logged, because a stream is still being checked. */
  readonly #unlogged: Set<Relay>;
  readonly #faults: Diagnostic[] = [];
  #check: ResponseCheck | undefined;
  #sent: (Head & { readonly durationMs: number }) | undefined;

  constructor(forwarding: Forwarding, backend: URL, unlogged: Set<Relay>) {
    this.#forwarding = forwarding;
    this.#backend = backend;
    this.#call = new BackendCall(backend, forwarding.limits);
    this.#unlogged = unlogged;
  }

  /** Gives the backend's answer, or a 502 or 504 in its place. */
  async run(outgoing: Outgoing): Promise<Response> {
    const { signal } = this.#forwarding.checked.request;
    const leave = (): void => void this.#call.end();
    // Once there is a response, it is the cancelling of its body that tells of a client's leaving.
    signal.addEventListener("abort", leave);
    if (signal.aborted) leave();
    try {
      const { status, headers } = await this.#call.send(outgoing);
      return await this.#answer({ status, headers: endToEnd(headers) }, outgoing.method);
    } catch (error) {
      this.#call.end();
      if (!(error instanceof CallError)) throw error;
      return this.#fail(error);
    } finally {
      signal.removeEventListener("abort", leave);
    }
  }

  /** Answers in the backend's place. */
  refuse(status: number, error: string, fault?: Diagnostic): Response {
    if (fault !== undefined) this.#faults.push(fault);
    const text = stringifyJson(rejectionBody(error, this.#diagnostics()));
    return this.#respond({ status, headers: new Headers({ "content-type": "application/json" }) }, text, text);
  }

  /** Drops the connection to the backend, and logs a stream as far as it got. */
  close(): void {
    this.#call.end();
    if (this.#unlogged.delete(this)) this.#log(undefined);
  }

  async #answer(head: Head, method: string): Promise<Response> {
    const { spec, checked: { operation }, limits } = this.#forwarding;
    const check = this.#check = operation && new ResponseCheck(spec.schemas, operation, head, limits);
    for (const [name, value] of Object.entries(this.#forwarding.headers)) head.headers.set(name, value);
    head.headers.set("x-steady-proxied", "true");
    if (method === "HEAD" || !mayHaveBody(head.status)) {
      this.#call.end();
      return this.#respond(head, undefined);
    }
    if (check === undefined || !check.readsBody) return this.#respond(head, this.#passOn([]));
    if (!check.isStream) return await this.#checkWhole(head, check);
    this.#unlogged.add(this);
    return this.#respond(head, this.#passOn([], new StreamCheck(check, head.headers.get("content-encoding"))));
  }

  /** The client gets the bytes as they came, so their coding and length stay true. */
  async #checkWhole(head: Head, check: ResponseCheck): Promise<Response> {
    const { limits } = this.#forwarding;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for (let chunk; (chunk = await this.#call.read({ isStream: false })) !== undefined;) {
      chunks.push(chunk);
      if ((length += chunk.length) <= limits.bodyBytes) continue;
      check.reportUnreadable(new LimitError("bodyBytes", limits.bodyBytes));
      return this.#respond(head, this.#passOn(chunks));
    }
    this.#call.end();
    const bytes = joinChunks(chunks);
    const content = await decompress(bytes, head.headers.get("content-encoding") ?? "", limits)
      .catch((error) => check.reportUnreadable(error));
    if (content !== undefined) await check.checkBody(content);
    return this.#respond(head, bytes, content ?? undefined);
  }

  /** The rest of the body after the chunks in hand, read only as fast as the client takes it. */
  #passOn(inHand: Uint8Array[], check?: StreamCheck): ReadableStream<Uint8Array> {
    return new ReadableStream({
      pull: async (controller) => {
        try {
          const chunk = inHand.shift() ?? await this.#call.read({ isStream: true });
          await (chunk === undefined ? check?.end() : check?.push(chunk));
          if (chunk !== undefined) return controller.enqueue(chunk);
          this.close();
          controller.close();
        } catch (error) {
          const fault = error instanceof CallError && error.kind === "broken" ? this.#blame(error) : undefined;
          if (fault !== undefined && this.#unlogged.has(this)) this.#faults.push(fault);
          else if (fault !== undefined) this.#log(undefined, { diagnostics: [fault], isSequel: true });
          this.close();
          // Failing the stream drops the connection, so that the client cannot take a part for the whole.
          throw error instanceof CallError ? cutShort(fault?.message ?? "the proxy was closed") : error;
        }
      },
      cancel: () => this.close(),
    }, { highWaterMark: 0 });
  }

  #fail(error: CallError): Response {
    if (error.kind === "broken") return this.refuse(502, "Bad gateway", this.#blame(error));
    if (error.kind === "slow") return this.refuse(504, "Gateway timeout", this.#blame(error));
    if (error.kind === "left") return this.refuse(CLIENT_LEFT, "The client left");
    const limit = describeLimit("bodyIdleMs", this.#forwarding.limits.bodyIdleMs);
    return this.refuse(408, `The upload stalled for longer than ${limit}`);
  }

  #blame({ kind, message }: CallError): Diagnostic {
    const backend = `the backend at \`${this.#backend.origin}\``;
    if (kind !== "slow") {
      return diagnose(MOCK_CODES.backendUnreachable, { message: `${backend} failed: ${message}`, path: "backend" });
    }
    const limit = describeLimit("proxyTimeoutMs", this.#forwarding.limits.proxyTimeoutMs);
    return diagnose(MOCK_CODES.backendTooSlow, {
      message: `${backend} sent nothing for longer than ${limit}`,
      path: "backend",
      help: limitAdvice("proxyTimeoutMs"),
    });
  }

  #diagnostics(): Diagnostic[] {
    return [...this.#forwarding.diagnostics, ...this.#check?.diagnostics ?? [], ...this.#faults];
  }

  #respond({ status, headers }: Head, body: BodyInit | undefined, content?: Uint8Array | string): Response {
    const { checked: { operation }, limits, arrivedAt } = this.#forwarding;
    const diagnostics = this.#diagnostics();
    if (operation !== undefined) headers.set("x-steady-matched-path", forHeader(operation.path));
    if (operation !== undefined || diagnostics.length > 0) {
      for (const [name, value] of Object.entries(verdictHeaders(diagnostics, limits))) headers.set(name, value);
    }
    this.#sent = { status, headers, durationMs: performance.now() - arrivedAt };
    if (!this.#unlogged.has(this)) this.#log(content);
    return new Response(body, { status, headers });
  }

  #log(responseBody: Uint8Array | string | undefined, sequel?: Pick<Exchange, "diagnostics" | "isSequel">): void {
    if (this.#sent === undefined) return;
    const { checked, observe } = this.#forwarding;
    const { status, headers, durationMs } = this.#sent;
    const responseHeaders = Object.fromEntries(headers);
    observe({
      checked,
      status,
      diagnostics: this.#diagnostics(),
      responseHeaders,
      responseBody,
      durationMs,
      ...sequel,
    });
  }
}

/** Servers print what a body fails with, and a backend's fault calls for no stack trace of ours. */
function cutShort(reason: string): Error {
  const message = `a forwarded answer was cut short: ${forTerminal(reason)}`;
  return Object.defineProperty(new Error(message), "stack", { value: message });
}
