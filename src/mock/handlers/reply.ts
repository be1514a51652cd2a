import { type Json, previewJson } from "@steadfast/json-schema";
import { readBody } from "../../contract/body/read.ts";
import { isHeaderName } from "../../contract/header.ts";
import { parseMediaType } from "../../contract/media_type.ts";
import { forHeader } from "../../diagnostics/escape.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { copyAsJson } from "../../library/json.ts";
import type { Limits } from "../../limits.ts";
import { HandlersError } from "./handlers_error.ts";
import type { HandlerAnswer } from "./types.ts";

/** What a handler returned, checked. A member that is absent was left to the spec. */
export interface Reply extends Partial<Pick<HandlerAnswer, "status" | "contentType" | "body">> {
  /** `null` removes a header. */
  readonly headers: ReadonlyMap<string, string | string[] | null>;
}

const MEMBERS = ["status", "headers", "contentType", "body"];
const SHAPE = "return `{ status, headers, body }` or any part of it, a `Response`, or nothing";
/** The server frames the body and keeps the connection, and its verdict is its own. */
const RESERVED_HEADER = /^(?:content-length|transfer-encoding|connection|keep-alive|upgrade|trailer|x-steady-.*)$/;

/** Reads what the user's code returned. Throws `HandlersError` for anything that is no answer. */
export async function readReply(result: unknown, limits: Limits): Promise<Reply> {
  if (result instanceof Response) {
    const body = await readBody(result, undefined, limits);
    const headers = { ...Object.fromEntries(result.headers), "set-cookie": result.headers.getSetCookie() };
    return readReply({ status: result.status, headers, body: body.length === 0 ? undefined : body }, limits);
  }
  if (typeof result !== "object" || result === null || Array.isArray(result) || result instanceof Uint8Array) {
    throw new HandlersError(`it returned ${preview(result)}, which is no answer`, SHAPE);
  }
  const members: Record<string, unknown> = { ...result };
  const stray = Object.keys(members).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) {
    const help = didYouMean(stray, MEMBERS) ?? "put the data under `body`";
    throw new HandlersError(`its answer has \`${stray}\`, which is no part of an answer`, help);
  }
  const headers = readHeaders(members.headers);
  const contentType = headers.get("content-type") ?? members.contentType;
  headers.delete("content-type");
  return {
    status: members.status === undefined ? undefined : readStatus(members.status),
    headers,
    contentType: contentType === undefined ? undefined : readContentType(contentType),
    ..."body" in members && { body: readContent(members.body) },
  };
}

/** Throws `HandlersError` for anything that cannot be the status of a final answer. */
export function readStatus(status: unknown): number {
  if (typeof status === "number" && Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new HandlersError(`\`status\` must be a number from 200 to 599, found ${preview(status)}`);
}

function readContentType(type: unknown): string {
  if (typeof type === "string" && parseMediaType(type) !== undefined) return type;
  throw new HandlersError(`\`contentType\` must be a media type, found ${preview(type)}`);
}

function readHeaders(given: unknown = {}): Map<string, string | string[] | null> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new HandlersError(`\`headers\` must be an object, found ${preview(given)}`);
  }
  const entries: [string, unknown][] = given instanceof Headers
    ? [...given, ["set-cookie", given.getSetCookie()]]
    : Object.entries(given);
  const headers = new Map<string, string | string[] | null>();
  for (const [name, value] of entries) {
    if (!isHeaderName(name)) throw new HandlersError(`${preview(name)} cannot be the name of a header`);
    if (value === undefined || RESERVED_HEADER.test(name.toLowerCase())) continue;
    const text = (item: unknown): string => forHeader(String(item));
    headers.set(name.toLowerCase(), value === null ? null : Array.isArray(value) ? value.map(text) : text(value));
  }
  return headers;
}

function readContent(body: unknown): HandlerAnswer["body"] {
  if (body === undefined) return undefined;
  if (body instanceof ArrayBuffer) return new Uint8Array(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  const object: object = Object(body);
  // Each of these would go out as `{}`.
  if (object instanceof Promise) throw new HandlersError("its `body` is a promise", "`await` it");
  if (object instanceof Blob || Symbol.asyncIterator in object) {
    throw new HandlersError("its `body` is a blob or an async iterable", "return a `Response`, or a list of items");
  }
  const value = copyAsJson(typeof body === "object" && Symbol.iterator in object ? Array.from(Object(body)) : body);
  if (isCircular(value, new Set())) throw new HandlersError("its `body` is circular, and so cannot be written");
  return value;
}

function isCircular(value: Json, ancestors: Set<Json>): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (ancestors.has(value)) return true;
  ancestors.add(value);
  const found = Object.values(value).some((member) => isCircular(member, ancestors));
  ancestors.delete(value);
  return found;
}

function preview(value: unknown): string {
  return typeof value === "function" ? "a function" : previewJson(copyAsJson(value));
}
