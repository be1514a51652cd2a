import { isError } from "@steadfast/json-schema";
import { connect, isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import type { Limits } from "../../limits.ts";
import { AnswerReader, chunkOf, type Head, requestHead } from "./wire.ts";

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
 * One request to the backend, on a socket of its own. `fetch` would add headers, rewrite the path and undo compression,
 * each runtime in its own way, and `node:http` on Deno 2.7 never tells of a body that breaks off.
 */
export class BackendCall {
  readonly #backend: URL;
  readonly #limits: Limits;
  #socket: Socket | undefined;
  /** Set once the head has come. */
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
  send({ method, target, headers, body }: Outgoing): Promise<Head> {
    const length = body instanceof ReadableStream ? headers.get("content-length") : body?.length.toString();
    const sent = new Headers(headers);
    sent.set("host", this.#backend.host);
    // A kept connection may be closed by the backend just as it is used again, which would be a false 502.
    sent.set("connection", "close");
    sent.delete("content-length");
    if (body !== undefined) sent.set(length ? "content-length" : "transfer-encoding", length || "chunked");

    return this.#wait(async () => {
      const socket = this.#socket = connectTo(this.#backend);
      // Reading reports the error. Without a listener, one that came between two reads would end the process.
      socket.on("error", () => {});
      const reader = new AnswerReader(socket[Symbol.asyncIterator]());
      this.#expect("slow");
      socket.write(requestHead(method, target, sent));
      // An upload fails only when its body cannot be read, which means that the client has left.
      if (body instanceof ReadableStream) this.#upload(body, socket, !length).catch(() => this.end());
      else if (body?.length) socket.write(body);
      const head = await reader.head();
      this.#chunks = reader.body(head);
      return head;
    });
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
    this.#socket?.destroy();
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
  async #upload(body: ReadableStream<Uint8Array>, socket: Socket, isChunked: boolean): Promise<void> {
    const reader = body.getReader();
    for (let isOver = false; !isOver && this.#failure === undefined;) {
      if (this.#chunks === undefined) this.#expect("stalled");
      const { done, value = new Uint8Array() } = await reader.read();
      if (this.#failure !== undefined) return;
      if (this.#chunks === undefined) this.#expect("slow");
      const bytes = isChunked && (done || value.length > 0) ? chunkOf(value) : value;
      const error = bytes.length > 0 && await new Promise((resolve) => socket.write(bytes, resolve));
      isOver = done || Boolean(error);
    }
  }
}

function connectTo({ protocol, hostname, port }: URL): Socket {
  const host = hostname.replace(/^\[|\]$/g, "");
  // A backend may answer and close its half before it has read the whole request.
  const options = { host, port: Number(port || (protocol === "https:" ? 443 : 80)), allowHalfOpen: true };
  if (protocol === "http:") return connect(options).setNoDelay();
  return connectTls({ ...options, ...isIP(host) === 0 && { servername: host } }).setNoDelay();
}

function brokenBy(error: unknown): CallError {
  const code = isError(error) && "code" in error ? String(error.code) : "";
  const message = isError(error) ? error.message : String(error);
  return new CallError("broken", REASONS[code] ?? (message.trim() || code));
}
