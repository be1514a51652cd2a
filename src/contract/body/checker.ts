import { type Json, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { MediaType, RequestBody } from "@steadfast/openapi";
import { clip, quoteList } from "../../diagnostics/wording.ts";
import type { Body } from "../checked_request.ts";
import * as codes from "../codes/http.ts";
import { splitForm } from "../decode/field.ts";
import type { Findings } from "../findings.ts";
import { mediaKind, type ParsedMediaType, parseMediaType } from "../media_type.ts";
import type { RequestCheck } from "../request_check.ts";
import { type DeclaredMedia, declaredMedia, decodeContent, decodeText, itemSchemaOf, matchMedia } from "./content.ts";
import { FormDecoder } from "./form.ts";
import { fieldsOfParts } from "./form_data.ts";
import { MalformedContentError, UnsupportedEncodingError } from "./malformed.ts";
import { parseMultipart } from "./multipart.ts";
import { type Bytes, decompress, readBody } from "./read.ts";

const BODY = { location: "body" } as const;
const CONTENT_TYPE = "header.content-type";

/** Reads, decodes and checks the body of one operation. */
export class BodyChecker {
  readonly #declared: RequestBody;
  readonly #content: readonly DeclaredMedia[];
  readonly #forms = new Map<MediaType, FormDecoder>();

  constructor(declared: RequestBody) {
    this.#declared = declared;
    this.#content = declaredMedia(declared.content);
  }

  /** Rejects with a `LimitError` for a body that is too large, deep or slow, and a `BrokenOffError` for half of one. */
  async check(request: Request, check: RequestCheck): Promise<Body | undefined> {
    const { headers, method } = request;
    const stated = headers.get("content-length");
    const length = stated !== null && /^\d+$/.test(stated) ? Number(stated) : undefined;
    if (method === "GET" || method === "HEAD") {
      // The runtime drops such a body, so one that the headers announce is taken on trust.
      if (!length && !headers.has("transfer-encoding")) this.#reportAbsent(check.findings);
      return undefined;
    }
    let bytes: Bytes | undefined;
    try {
      bytes = await readBody(request, length, check.limits);
      if (length !== undefined && length !== bytes.length) return reportLength(length, bytes, check.findings);
      if (bytes.length === 0 && !this.#takesEmpty(headers.get("content-type"))) {
        return this.#reportAbsent(check.findings);
      }
      const matched = this.#match(headers.get("content-type"), check.findings);
      if (matched === undefined) return { bytes, value: undefined };
      const coding = headers.get("content-encoding");
      const content = coding === null ? bytes : await decompress(bytes, coding, check.limits);
      const value = this.#checkContent(content, matched.type, matched.media, check);
      return { bytes, value: value instanceof Promise ? await value : value, isCompressed: coding !== null };
    } catch (error) {
      this.#reportUnreadable(error, check.findings);
      return { bytes: bytes ?? new Uint8Array(), value: undefined };
    }
  }

  #checkContent(
    bytes: Bytes,
    type: ParsedMediaType,
    media: MediaType,
    check: RequestCheck,
  ): Json | undefined | Promise<Json | undefined> {
    const { engine, limits, options, findings } = check;
    const kind = mediaKind(type.essence);
    if (kind === "form" || type.essence === "multipart/form-data") {
      const fields = kind === "form"
        ? splitForm(decodeText(bytes, type, true), limits.fields)
        : fieldsOfParts(parseMultipart(bytes, type.parameters.get("boundary"), limits.fields), media, findings);
      return this.#formOf(engine, media).check(fields, options.form, check);
    }
    const inspect = (value: Json | undefined): Json | undefined => {
      if (value === undefined) return undefined;
      const isSequence = kind === "ndjson" || kind === "json-seq";
      const isWhole = !isSequence || (!media.itemSchema && outlineOf(engine, media.schema).declares("array"));
      const schema = isWhole ? media.schema : itemSchemaOf(engine, media);
      if (schema === undefined) return value;
      if (isWhole || !Array.isArray(value)) check.inspect({ subject: BODY, schema, value });
      else value.forEach((value, index) => check.inspect({ subject: { ...BODY, name: `${index}` }, schema, value }));
      return value;
    };
    const value = decodeContent(engine, bytes, type, media, limits);
    return value instanceof Promise ? value.then(inspect) : inspect(value);
  }

  /** Whether a required body of no bytes is a value: a form without fields, an empty text or an empty file. */
  #takesEmpty(header: string | null): boolean {
    const type = this.#declared.required ? parseMediaType(header ?? "") : undefined;
    return type !== undefined && matchMedia(this.#content, type) !== undefined &&
      ["form", "text", "binary"].includes(mediaKind(type.essence));
  }

  #formOf(engine: SchemaEngine, media: MediaType): FormDecoder {
    let form = this.#forms.get(media);
    if (form === undefined) this.#forms.set(media, form = new FormDecoder(engine, media, "body"));
    return form;
  }

  /** The declared entry for a `Content-Type`. Without one, the body goes unchecked. */
  #match(header: string | null, findings: Findings): { type: ParsedMediaType; media: MediaType } | undefined {
    if (this.#content.length === 0) return undefined;
    const type = parseMediaType(header || "application/octet-stream");
    const media = type && matchMedia(this.#content, type)?.media;
    if (type !== undefined && media !== undefined) return { type, media };
    if (!header && !this.#declared.required) return undefined;
    const names = this.#content.map(({ media }) => media.name);
    const verdict = !header ? codes.missingBody : type ? codes.undeclaredContentType : codes.malformedContentType;
    findings.add(verdict, () => ({
      message: header
        ? `\`Content-Type\` must be ${names.length > 1 ? "one of " : ""}${quoteList(names)}, found \`${clip(header)}\``
        : "the required body came without a `Content-Type`",
      path: header ? CONTENT_TYPE : "body",
      expected: names,
      actual: header ? clip(header) : undefined,
      primary: { at: this.#content[0]?.media.node ?? this.#declared.node, part: "key", label: "declared here" },
      help: `send the body as \`${names[0]}\`, and say so in \`Content-Type\``,
    }));
    return undefined;
  }

  #reportAbsent(findings: Findings): undefined {
    if (!this.#declared.required) return;
    findings.add(codes.missingBody, () => ({
      message: "the required body is missing",
      path: "body",
      expected: this.#content.map(({ media }) => media.name),
      primary: { at: this.#declared.node.child("required"), label: "required here" },
      help: "send a body, or make it optional in the spec",
    }));
  }

  #reportUnreadable(error: unknown, findings: Findings): void {
    if (error instanceof MalformedContentError) {
      findings.add(codes.malformedBody, () => ({
        message: `the body is ${error.message}`,
        path: "body",
        help: "serialise the body with a library for its format, or correct the header that names the format",
      }));
    } else if (error instanceof UnsupportedEncodingError) {
      const message = `the body was not checked, because \`${clip(error.message)}\` cannot be decoded`;
      findings.add(codes.uncheckedBody, () => ({ message, path: "body" }));
    } else throw error;
  }
}

function reportLength(stated: number, bytes: Bytes, findings: Findings): Body {
  findings.add(codes.wrongContentLength, () => ({
    message: `\`Content-Length\` is ${stated}, but the body has ${bytes.length} bytes`,
    path: "header.content-length",
    expected: bytes.length,
    actual: stated,
  }));
  return { bytes, value: undefined };
}
