import { MalformedContentError, UnsupportedEncodingError } from "../../contract/body/malformed.ts";
import type { ResponseCheck } from "../../contract/response_check.ts";

/** Checks a stream's items as its chunks pass, unpacking a copy of them if they are compressed. */
export class StreamCheck {
  readonly #check: ResponseCheck;
  readonly #coding: string;
  readonly #packed: WritableStreamDefaultWriter<BufferSource> | undefined;
  readonly #unpacking: Promise<void> | undefined;
  #isReadable = true;

  constructor(check: ResponseCheck, contentEncoding: string | null) {
    this.#check = check;
    const coding = this.#coding = (contentEncoding ?? "").trim().toLowerCase().replace(/^x-|^identity$/, "");
    if (coding === "gzip" || coding === "deflate") {
      const { readable, writable } = new DecompressionStream(coding);
      this.#packed = writable.getWriter();
      this.#unpacking = this.#unpack(readable);
    } else if (coding !== "") this.#giveUp(new UnsupportedEncodingError(coding));
  }

  async push(chunk: Uint8Array): Promise<void> {
    if (!this.#isReadable) return;
    if (this.#packed === undefined) this.#check.checkChunk(chunk);
    else await this.#packed.write(new Uint8Array(chunk)).catch((cause) => this.#unpackingFailed(cause));
  }

  /** For a stream that has ended by itself. */
  async end(): Promise<void> {
    if (this.#isReadable) await this.#packed?.close().catch((cause) => this.#unpackingFailed(cause));
    await this.#unpacking;
    if (this.#isReadable) this.#check.checkEnd();
  }

  async #unpack(content: ReadableStream<Uint8Array>): Promise<void> {
    const reader = content.getReader();
    for (;;) {
      const next = await reader.read().catch((cause) => this.#unpackingFailed(cause));
      if (next?.done !== false) return;
      this.#check.checkChunk(next.value);
    }
  }

  #unpackingFailed(cause: unknown): undefined {
    this.#giveUp(new MalformedContentError(`not valid ${this.#coding}`, { cause }));
  }

  #giveUp(error: Error): void {
    if (this.#isReadable) this.#check.reportUnreadable(error);
    this.#isReadable = false;
  }
}
