import { joinChunks } from "../../contract/body/read.ts";
import { splitPair } from "../../contract/decode/field.ts";
import { isHeaderName, isHeaderValue } from "../../contract/header.ts";

/** The part of an answer that is known before its body. */
export interface Head {
  readonly status: number;
  readonly headers: Headers;
}

/** Bytes that are no HTTP/1.1 answer, or that stop short of its end. */
export class WireError extends Error {
  override readonly name = "WireError";
}

/** Bytes in a head, and in one line of a body's framing. It is past what any client accepts. */
const LONGEST_HEAD = 256 * 1024;
const LINE_FEED = 0x0a;
const CLOSED = "the connection was closed";

/** The head of a request, a byte a character. `Headers` has made sure that no value breaks its line. */
export function requestHead(method: string, target: string, headers: Headers): Uint8Array {
  const lines = [`${method} ${target} HTTP/1.1`, ...Array.from(headers, ([name, value]) => `${name}: ${value}`)];
  return latin1(`${lines.join("\r\n")}\r\n\r\n`);
}

/** One chunk of a chunked body. An empty one ends the body. */
export function chunkOf(bytes: Uint8Array): Uint8Array {
  return joinChunks([latin1(`${bytes.length.toString(16)}\r\n`), bytes, latin1("\r\n")]);
}

function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Reads the one answer on a connection (RFC 9112). Every method may throw `WireError`. */
export class AnswerReader {
  readonly #source: AsyncIterator<Uint8Array>;
  #pending: Uint8Array = new Uint8Array();
  /** What is left of `LONGEST_HEAD`. */
  #room = LONGEST_HEAD;

  constructor(source: AsyncIterator<Uint8Array>) {
    this.#source = source;
  }

  /** The final head, past any interim ones such as 103. */
  async head(): Promise<Head> {
    for (;;) {
      const status = Number(/^HTTP\/1\.\d ([1-5]\d\d)(?: |$)/.exec(await this.#line())?.[1]);
      if (Number.isNaN(status) || status === 101) throw new WireError("it did not answer in HTTP/1.1");
      const headers = await this.#headers();
      if (status >= 200) return { status, headers };
    }
  }

  /** The body that follows a head, without its framing and trailers. */
  async *body({ headers }: Head): AsyncGenerator<Uint8Array, void> {
    const [coding, length] = [headers.get("transfer-encoding"), headers.get("content-length")];
    if (coding === null) {
      if (length !== null && !/^\d{1,15}$/.test(length)) throw new WireError("its `Content-Length` is no number");
      return yield* this.#bytes(length === null ? Infinity : Number(length));
    }
    if (coding.toLowerCase() !== "chunked") throw new WireError("its `Transfer-Encoding` is not `chunked`");
    for (;;) {
      this.#room = LONGEST_HEAD;
      const size = parseInt(/^[\da-f]{1,13}(?=[ \t]*(?:;|$))/i.exec(await this.#line())?.[0] ?? "", 16);
      if (size === 0) return;
      if (size > 0) yield* this.#bytes(size);
      if (Number.isNaN(size) || await this.#line() !== "") throw new WireError("its chunks are malformed");
    }
  }

  async #headers(): Promise<Headers> {
    const headers = new Headers();
    for (let line; (line = await this.#line()) !== "";) {
      const [name, value] = splitPair(line, ":");
      if (!line.includes(":") || !isHeaderName(name) || !isHeaderValue(value)) {
        throw new WireError("a header is malformed");
      }
      headers.append(name, value);
    }
    return headers;
  }

  /** So many bytes, or with `Infinity` all until the connection closes. */
  async *#bytes(count: number): AsyncGenerator<Uint8Array, void> {
    for (let left = count; left > 0;) {
      if (!await this.#fill()) {
        if (count === Infinity) return;
        throw new WireError(CLOSED);
      }
      const piece = this.#take(Math.min(left, this.#pending.length));
      left -= piece.length;
      yield piece;
    }
  }

  async #line(): Promise<string> {
    let line = "";
    while (await this.#fill()) {
      const end = this.#pending.indexOf(LINE_FEED);
      const piece = this.#take(end === -1 ? this.#pending.length : end + 1);
      if ((this.#room -= piece.length) < 0) throw new WireError(`its head is longer than ${LONGEST_HEAD} bytes`);
      for (const byte of piece) line += String.fromCharCode(byte);
      if (end !== -1) return line.replace(/\r?\n$/, "");
    }
    throw new WireError(CLOSED);
  }

  /** Tells whether there is anything more. */
  async #fill(): Promise<boolean> {
    while (this.#pending.length === 0) {
      const next = await this.#source.next();
      if (next.done) return false;
      this.#pending = next.value;
    }
    return true;
  }

  #take(count: number): Uint8Array {
    const taken = this.#pending.subarray(0, count);
    this.#pending = this.#pending.subarray(count);
    return taken;
  }
}
