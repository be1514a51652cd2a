import { isError } from "@steadfast/json-schema";
import { type ClientRequest, type IncomingMessage, request as requestHttp } from "node:http";
import { request as requestHttps } from "node:https";
import type { Limits } from "../../limits.ts";

/** What is sent to the backend. */
export interface Outgoing {
  readonly method: string;
  /** The path and query. */
  readonly target: string;
  readonly headers: Headers;
  readonly body: Uint8Array | ReadableStream<Uint8Array> | undefined;
}

/** Why a call ended early: through the backend (`broken`, `slow`) or through the client (`left`, `stalled`). */
export class CallError extends Error {
  override readonly name = "CallError";
  readonly kind: "broken" | "slow" | "left" | "stalled";

  constructor(kind: CallError["kind"], message: string = kind) {
    super(message);
    this.kind = kind;
  }
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was closed",
  ENOTFOUND: "its name does not resolve",
};

/**
 * One request to the backend, on a connection of its own. It is made with `node:http`, because `fetch` adds headers,
 * rewrites the path and undoes compression, each runtime in its own way.
 */
export class BackendCall {
  readonly #backend: URL;
  readonly #limits: Limits;
  #request: ClientRequest | undefined;
  #incoming: IncomingMessage | undefined;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #failure: CallError | undefined;
  /** Ends the wait that is under way, for the head or for a chunk. */
  #interrupt: (failure: CallError) => void = () => {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(backend: URL, limits: Limits) {
    this.#backend = backend;
    this.#limits = limits;
  }

  /** Sends the request and gives the head of the answer. Throws `CallError`. */
  async send({ method, target, headers, body }: Outgoing): Promise<Pick<Response, "status" | "headers">> {
    const { protocol, hostname, port, host } = this.#backend;
    const length = body instanceof ReadableStream ? headers.get("content-length") : body?.length.toString();
    const sent = new Headers(headers);
    sent.set("host", host);
    sent.delete("content-length");
    if (body !== undefined) sent.set(length ? "content-length" : "transfer-encoding", length ?? "chunked");

    const incoming = await this.#wait(() =>
      new Promise<IncomingMessage>((resolve) => {
        const request = this.#request = (protocol === "https:" ? requestHttps : requestHttp)({
          hostname: hostname.replace(/^\[|\]$/g, ""),
          port,
          method,
          path: target,
          headers: Object.fromEntries(sent),
          // A kept connection may be closed by the backend just as it is used again, which would be a false 502.
          agent: false,
        }, resolve);
        request.on("error", (error) => this.#incoming ?? this.end(brokenBy(error)));
        this.#expect("slow");
        if (body instanceof ReadableStream) this.#upload(body, request).catch(() => this.end(new CallError("left")));
        else request.end(body);
      })
    );
    this.#incoming = incoming;
    this.#chunks = incoming[Symbol.asyncIterator]();
    // Reading reports the error; without a listener it would end the process if it came before the first read.
    incoming.on("error", () => {});
    const { statusCode: status = 0, rawHeaders } = incoming;
    if (status < 200 || status > 599) throw this.end(new CallError("broken", `it sent the status ${status}`));
    const received = new Headers();
    for (let at = 0; at < rawHeaders.length; at += 2) received.append(rawHeaders[at] ?? "", rawHeaders[at + 1] ?? "");
    return { status, headers: received };
  }

  /** The next chunk of the answer, or nothing at its end. A stream may be silent for ever. Throws `CallError`. */
  read({ isStream }: { readonly isStream: boolean }): Promise<Uint8Array | undefined> {
    return this.#wait(async () => {
      if (!isStream) this.#expect("slow");
      const next = await this.#chunks?.next();
      return next?.done === false ? next.value : undefined;
    });
  }

  /** Drops the connection. The first reason stands, and is returned. */
  end(reason: CallError = new CallError("left")): CallError {
    if (this.#failure !== undefined) return this.#failure;
    this.#failure = reason;
    clearTimeout(this.#timer);
    this.#interrupt(reason);
    this.#incoming?.destroy();
    this.#request?.destroy();
    return reason;
  }

  #wait<T>(work: () => Promise<T>): Promise<T> {
    if (this.#failure !== undefined) return Promise.reject(this.#failure);
    return new Promise<T>((resolve, reject) => {
      this.#interrupt = reject;
      work().then(resolve, (error) => this.end(brokenBy(error)));
    }).finally(() => clearTimeout(this.#timer));
  }

  /** Starts the clock on whichever side must act next. */
  #expect(kind: "slow" | "stalled"): void {
    const { proxyTimeoutMs, bodyIdleMs } = this.#limits;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.end(new CallError(kind)), kind === "slow" ? proxyTimeoutMs : bodyIdleMs);
  }

  /** Takes a chunk from the client only when the backend has taken the last. Rejects if the client breaks off. */
  async #upload(body: ReadableStream<Uint8Array>, request: ClientRequest): Promise<void> {
    const reader = body.getReader();
    while (this.#failure === undefined) {
      if (this.#incoming === undefined) this.#expect("stalled");
      const { done, value } = await reader.read();
      if (this.#failure !== undefined) return;
      if (this.#incoming === undefined) this.#expect("slow");
      if (done) return void request.end();
      await new Promise((resolve) => request.write(value, resolve));
    }
  }
}

function brokenBy(error: unknown): CallError {
  const code = isError(error) && "code" in error ? String(error.code) : "";
  const message = isError(error) ? error.message : String(error);
  return new CallError("broken", REASONS[code] ?? (message.trim() || code));
}
