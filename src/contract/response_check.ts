import {
  type Json,
  JsonSyntaxError,
  LimitError,
  outlineOf,
  parseJson,
  type SchemaEngine,
} from "@steadfast/json-schema";
import type { ApiResponse, MediaType, Operation, Parameter } from "@steadfast/openapi";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { describeLimit, limitAdvice } from "../diagnostics/limit.ts";
import { clip, quoteList } from "../diagnostics/wording.ts";
import type { Limits } from "../limits.ts";
import { ResponseBlame } from "./blame/response_value.ts";
import { declaredMedia, decodeContent, itemSchemaOf, matchMedia, readJson } from "./body/content.ts";
import { MalformedContentError, UnsupportedEncodingError } from "./body/malformed.ts";
import { isSequence, parseEvent, readingsOf, SequenceSplitter } from "./body/sequence.ts";
import * as codes from "./codes/response.ts";
import { coerceScalar } from "./decode/coerce.ts";
import { decodeStyled } from "./decode/styled.ts";
import { Findings } from "./findings.ts";
import { isHeaderName } from "./header.ts";
import { kindOf, mediaKind, type ParsedMediaType, parseMediaType } from "./media_type.ts";
import { declaredResponse, mayHaveBody } from "./status.ts";

/** These are consumed on the way, by a proxy or by the client that undoes the compression. */
const TRANSPORT_HEADERS = /^(?:content-(?:length|encoding)|transfer-encoding|connection)$/i;

/**
 * Holds one response to its operation. Making it checks the status and the headers. Then give it the whole content
 * with `checkBody`, or, if it `isStream`, chunk by chunk with `checkChunk` and `checkEnd`.
 */
export class ResponseCheck {
  /** The part of the spec that describes this status. */
  readonly declared: ApiResponse | undefined;
  readonly #engine: SchemaEngine;
  readonly #limits: Limits;
  readonly #findings: Findings;
  readonly #blame: ResponseBlame;
  readonly #content: { readonly type: ParsedMediaType; readonly media: MediaType } | undefined;
  #splitter: SequenceSplitter | undefined;
  #itemCount = 0;

  constructor(
    engine: SchemaEngine,
    operation: Operation,
    response: Pick<Response, "status" | "headers">,
    limits: Limits,
  ) {
    const { status, headers } = response;
    this.#engine = engine;
    this.#limits = limits;
    this.#findings = new Findings(limits.diagnostics);
    this.#blame = new ResponseBlame(engine, this.#findings);
    this.declared = declaredResponse(operation, status);
    if (this.declared === undefined) {
      if (operation.responses.length > 0) this.#reportStatus(operation, status);
      return;
    }
    for (const header of this.declared.headers) this.#checkHeader(header, headers);
    if (operation.method === "HEAD" || !mayHaveBody(status)) return;
    this.#content = this.#matchContent(this.declared, headers.get("content-type"));
    const kind = kindOf(this.#content?.type.essence);
    if (isSequence(kind)) this.#splitter = new SequenceSplitter(kind, limits);
  }

  /** What has been found so far. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#findings.diagnostics;
  }

  /** Whether the content is a row of items, which need not end. */
  get isStream(): boolean {
    return isSequence(kindOf(this.#content?.type.essence));
  }

  /** Whether there is anything to check in the content. If not, it need not be read. */
  get readsBody(): boolean {
    return !["binary", "multipart", "form"].includes(kindOf(this.#content?.type.essence));
  }

  /** How many items of a stream have been checked. */
  get itemCount(): number {
    return this.#itemCount;
  }

  /** Checks the whole content, already decompressed, and gives its value where it has one. */
  async checkBody(bytes: Uint8Array): Promise<Json | undefined> {
    if (this.#content === undefined) return undefined;
    if (this.isStream) {
      this.checkChunk(bytes);
      this.checkEnd();
      return undefined;
    }
    const { type, media } = this.#content;
    try {
      const mustHaveContent = media.schema !== undefined && ["json", "xml"].includes(mediaKind(type.essence));
      if (bytes.length === 0 && mustHaveContent) throw new MalformedContentError("empty");
      const value = bytes.length === 0
        ? undefined
        : await decodeContent(this.#engine, bytes, type, media, this.#limits);
      const { schema } = media;
      if (value !== undefined && schema !== undefined) {
        this.#blame.inspect({ subject: { location: "body" }, schema, value });
      }
      return value;
    } catch (error) {
      this.reportUnreadable(error);
      return undefined;
    }
  }

  /** Checks the items that this chunk of a stream completes. */
  checkChunk(chunk: Uint8Array): void {
    try {
      for (const text of this.#splitter?.push(chunk) ?? []) this.#checkItem(text);
    } catch (error) {
      this.#splitter = undefined;
      this.reportUnreadable(error);
    }
  }

  /** Checks what is left once a stream has ended by itself. */
  checkEnd(): void {
    try {
      for (const text of this.#splitter?.end() ?? []) this.#checkItem(text);
    } catch (error) {
      this.reportUnreadable(error);
    }
  }

  /** Records why the content could not be read. Rethrows an error that is not about the content. */
  reportUnreadable(error: unknown): void {
    if (error instanceof MalformedContentError) {
      const primary = this.#content && { at: this.#content.media.node, part: "key", label: "declared here" } as const;
      this.#findings.add(
        codes.unreadableResponse,
        () => ({ message: `the body is ${error.message}`, path: "body", primary }),
      );
    } else if (error instanceof LimitError) {
      this.#findings.add(codes.uncheckedResponse, () => ({
        message: `the body was not checked: ${describeLimit(error.limit, error.maximum)} is exceeded`,
        path: "body",
        help: limitAdvice(error.limit),
      }));
    } else if (error instanceof UnsupportedEncodingError) {
      const message = `the body was not checked: \`${clip(error.message)}\` cannot be decoded`;
      this.#findings.add(codes.uncheckedResponse, () => ({ message, path: "body" }));
    } else throw error;
  }

  #checkItem(text: string): void {
    if (this.#content === undefined) return;
    const { type, media } = this.#content;
    const schema = itemSchemaOf(this.#engine, media);
    const name = String(this.#itemCount);
    const value = type.essence === "text/event-stream"
      ? this.#eventValue(text, media)
      : readJson(text, this.#limits, ` of item ${name}`);
    if (value === undefined) return;
    this.#itemCount++;
    if (schema !== undefined) this.#blame.inspect({ subject: { location: "body", name }, schema, value });
  }

  /** Before OpenAPI 3.2 a stream's schema may describe each event's data, or the event with its data parsed. */
  #eventValue(frame: string, media: MediaType): Json | undefined {
    const event = parseEvent(frame);
    if (event === undefined || media.itemSchema !== undefined) return event;
    const outline = outlineOf(this.#engine, itemSchemaOf(this.#engine, media));
    const data = this.#jsonOrText(String(event.data));
    const readings = readingsOf(event, data, outline.propertyNames);
    const accepted = readings.find((reading) => outline.accepts(reading, "response"));
    if (accepted !== undefined) return accepted;
    // An end mark or a keep-alive is framing, which specs leave out.
    return data === "[DONE]" || event.event === "done" || event.event === "ping" ? undefined : readings[0];
  }

  #jsonOrText(text: string): Json {
    try {
      return parseJson(text, this.#limits);
    } catch (error) {
      if (error instanceof JsonSyntaxError) return text;
      throw error;
    }
  }

  #checkHeader(header: Parameter, headers: Headers): void {
    const { name, schema, content } = header;
    if (!isHeaderName(name) || TRANSPORT_HEADERS.test(name)) return;
    const text = headers.get(name);
    if (text === null && header.required) {
      this.#findings.add(codes.missingResponseHeader, () => ({
        message: `required header \`${name}\` is missing from the answer`,
        path: `header.${name}`,
        primary: { at: header.node.child("required"), label: "required here" },
      }));
    }
    if (text === null || schema === undefined) return;
    const outline = outlineOf(this.#engine, schema);
    const isJson = kindOf(content?.name) === "json";
    const value = isJson ? this.#jsonOrText(text) : decodeStyled(header, outline, text, (piece) => piece.trim());
    this.#blame.inspect({ subject: { location: "header", name }, schema, value: value ?? coerceScalar(outline, text) });
  }

  #matchContent(declared: ApiResponse, header: string | null): { type: ParsedMediaType; media: MediaType } | undefined {
    const entries = declaredMedia(declared.content);
    const type = parseMediaType(header ?? "application/octet-stream");
    const media = type && matchMedia(entries, type)?.media;
    if (type !== undefined && media !== undefined) return { type, media };
    const names = entries.map((entry) => entry.media.name);
    const [first] = entries;
    if (first === undefined) return undefined;
    this.#findings.add(codes.undeclaredMediaType, () => ({
      message: `the answer's \`Content-Type\` must be ${names.length > 1 ? "one of " : ""}${quoteList(names)}, found ${
        header === null ? "none" : `\`${clip(header)}\``
      }`,
      path: "header.content-type",
      expected: names,
      actual: header && clip(header),
      primary: { at: first.media.node, part: "key", label: "declared here" },
    }));
    return undefined;
  }

  #reportStatus(operation: Operation, status: number): void {
    const declared = operation.responses.map((response) => response.status);
    this.#findings.add(codes.undeclaredStatus, () => ({
      message: `status ${status} is not declared; \`${operation.name}\` has ${quoteList(declared)}`,
      path: "status",
      expected: declared,
      actual: status,
      primary: { at: operation.node.child("responses"), part: "key", label: "not listed here" },
      help: `if the API means it, add a \`"${status}"\` response`,
    }));
  }
}
