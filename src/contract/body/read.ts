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
    const timer = setTimeout(() => reject(new LimitError("bodyIdleMs", bodyIdleMs)), bodyIdleMs);
    read.then((value) => {
      clearTimeout(timer);
      resolve(value);
    }, (cause) => {
      clearTimeout(timer);
      reject(new BrokenOffError("the body broke off", { cause }));
    });
  });
}

async function collect(stream: ReadableStream<Uint8Array>, limits: BodyLimits): Promise<Bytes> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next; !(next = await unlessStalled(reader.read(), limits)).done;) {
    length += next.value.length;
    if (length > limits.bodyBytes) throw new LimitError("bodyBytes", limits.bodyBytes);
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** Undoes a `Content-Encoding`, within the limit on a body's size. */
export async function decompress(bytes: Bytes, contentEncoding: string, limits: BodyLimits): Promise<Bytes> {
  let content = bytes;
  for (const coding of contentEncoding.toLowerCase().split(",").map((name) => name.trim()).reverse()) {
    if (coding === "gzip" || coding === "x-gzip") content = await inflate(content, "gzip", limits);
    else if (coding === "deflate") content = await inflate(content, "deflate", limits);
    else if (coding !== "identity" && coding !== "") throw new UnsupportedEncodingError(coding);
  }
  return content;
}

async function inflate(bytes: Bytes, format: "gzip" | "deflate", limits: BodyLimits): Promise<Bytes> {
  let offset = 0;
  const slices = new ReadableStream<Bytes>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, offset += INFLATE_SLICE));
    },
  });
  try {
    return await collect(slices.pipeThrough(new DecompressionStream(format)), limits);
  } catch (error) {
    if (error instanceof BrokenOffError) throw new MalformedContentError(`not valid ${format}`, { cause: error.cause });
    throw error;
  }
}
