import { LimitError } from "@steadfast/json-schema";
import type { Limits } from "../../limits.ts";
import { MalformedContentError, UnsupportedEncodingError } from "./malformed.ts";

export type Bytes = Uint8Array<ArrayBuffer>;
type BodyLimits = Pick<Limits, "bodyBytes" | "bodyIdleMs">;

/** Up to this length a body is read in one call, which costs far less than a stream. */
const SMALL_BODY = 64 * 1024;
/** A slice inflates to at most about a thousand times its size, which bounds the overshoot past the limit. */
const INFLATE_SLICE = 4096;

/** Thrown when the sender goes away before the end of the body. */
export class BrokenOffError extends Error {
  override readonly name = "BrokenOffError";
}

/** Reads a whole body. Throws a `LimitError` for one that is too large or stalls. */
export function readBody(message: Request | Response, length: number | undefined, limits: BodyLimits): Promise<Bytes> {
  if (length !== undefined && length > limits.bodyBytes) {
    return Promise.reject(new LimitError("bodyBytes", limits.bodyBytes));
  }
  if (length !== undefined && length <= SMALL_BODY) return unlessStalled(message.bytes(), limits);
  return message.body === null ? Promise.resolve(new Uint8Array()) : collect(message.body, limits);
}

function unlessStalled<Value>(read: Promise<Value>, { bodyIdleMs }: BodyLimits): Promise<Value> {
  return new Promise((resolve, reject) => {
    let isSettled = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const settle = (): void => {
      isSettled = true;
      if (timer !== undefined) clearTimeout(timer);
    };
    read.then((value) => {
      settle();
      resolve(value);
    }, (cause) => {
      settle();
      reject(new BrokenOffError("the body broke off", { cause }));
    });
    // A timer costs as much as parsing a small body, and one that came with its head is read within these microtasks.
    Promise.resolve().then().then().then(() => {
      if (!isSettled) timer = setTimeout(() => reject(new LimitError("bodyIdleMs", bodyIdleMs)), bodyIdleMs);
    });
  });
}

/** `spent` bytes of the limit are gone already. */
async function collect(stream: ReadableStream<Uint8Array>, limits: BodyLimits, spent = 0): Promise<Bytes> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next; !(next = await unlessStalled(reader.read(), limits)).done;) {
    length += next.value.length;
    if (spent + length > limits.bodyBytes) throw new LimitError("bodyBytes", limits.bodyBytes);
    chunks.push(next.value);
  }
  return joinChunks(chunks);
}

export function joinChunks(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** Undoes a `Content-Encoding`, within the limit on a body's size. Its layers count together. */
export async function decompress(bytes: Bytes, contentEncoding: string, limits: BodyLimits): Promise<Bytes> {
  let content = bytes;
  let spent = 0;
  for (const coding of contentEncoding.toLowerCase().split(",").map((name) => name.trim()).reverse()) {
    if (coding === "identity" || coding === "") continue;
    const format = coding === "x-gzip" ? "gzip" : coding;
    if (format !== "gzip" && format !== "deflate") throw new UnsupportedEncodingError(coding);
    content = await inflate(content, format, limits, spent);
    spent += content.length;
  }
  return content;
}

async function inflate(bytes: Bytes, format: "gzip" | "deflate", limits: BodyLimits, spent: number): Promise<Bytes> {
  let offset = 0;
  const slices = new ReadableStream<Bytes>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, offset += INFLATE_SLICE));
    },
  });
  try {
    return await collect(slices.pipeThrough(new DecompressionStream(format)), limits, spent);
  } catch (error) {
    if (error instanceof BrokenOffError) throw new MalformedContentError(`not valid ${format}`, { cause: error.cause });
    throw error;
  }
}
