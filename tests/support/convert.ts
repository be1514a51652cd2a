import assert from "node:assert/strict";
import { generate, type Json, type JsonNode, stringifyJson } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import { encodeParameters } from "../../src/contract/encode/parameters.ts";
import { convert, type ConvertOptions } from "../../src/convert/convert.ts";
import { lint } from "../../src/lint/lint.ts";
import { encodeContent } from "../../src/mock/encode/encode.ts";
import { Mock } from "../../src/mock/mock.ts";
import { DEFAULT_MOCK_OPTIONS } from "../../src/mock/options.ts";
import { completeSpec } from "./lint.ts";
import { placeOf, specFrom } from "./spec.ts";

export interface Converted {
  readonly before: Spec;
  /** Loaded from the text alone, with no other file in reach. */
  readonly after: Spec;
  readonly text: string;
  /** As in `loss spec.yaml:3:5 some words`. */
  readonly notes: string[];
  /** The output's value at a path such as `components schemas Pet`. */
  at(path: string): Json | undefined;
}

type Given = Partial<ConvertOptions> & { readonly files?: Parameters<typeof specFrom>[1] };

/** Converts the top level of a spec, and asserts that the output has no kind of error that the input lacks. */
export async function converted(fragment: string, { files, ...options }: Given = {}): Promise<Converted> {
  const before = await specFrom(completeSpec(fragment), files, { tolerateDuplicateKeys: options.fix !== undefined });
  const { text, notes } = await convert(before, { format: "yaml", ...options });
  const after = await specFrom(text);
  const errorsOf = (spec: Spec) => lint(spec).filter(({ severity }) => severity === "error");
  const known = new Set(errorsOf(before).map(({ code }) => code));
  assert.deepEqual(errorsOf(after).filter(({ code }) => !known.has(code)).map(({ message }) => message), [], text);
  return {
    before,
    after,
    text,
    notes: notes.map(({ kind, at, message }) => `${kind} ${placeOf(at)} ${message}`),
    at: (path) => after.root.descendant(path.split(" ")).value,
  };
}

/** Requests for an operation: some that fit, some with wrong values, and an empty one. */
function* requestsFor(operation: Operation, { schemas }: Spec): Generator<[string, RequestInit]> {
  const { method, parameters, requestBody } = operation;
  for (const [seed, kind] of ["fit", "fit", "null", "wrong", "empty"].entries()) {
    const valueOf = (schema: JsonNode | undefined): Json =>
      schema === undefined ? "a" : generate(schemas, schema, { seed, direction: "request" });
    const values = { path: {}, query: {}, header: {}, cookie: {} };
    for (const { name, in: location, schema } of parameters) {
      if (location === "querystring" || (kind === "empty" && location !== "path")) continue;
      Object.assign(values[location], { [name]: kind === "wrong" && location !== "path" ? "?" : valueOf(schema) });
    }
    const encoded = encodeParameters(operation, values);
    const headers = new Headers({ authorization: seed === 0 ? "Bearer a" : "Basic YTpi" });
    for (const [name, text] of encoded.headers) if (/^[ -~]*$/.test(text)) headers.set(name, text);
    const declared = requestBody?.content[seed % requestBody.content.length];
    if (declared === undefined || kind === "empty" || ["GET", "HEAD"].includes(method)) {
      yield [encoded.target, { method, headers }];
      continue;
    }
    const value = spoilt(valueOf(declared.schema), kind);
    const content = encodeContent(schemas, { kind: "value", mediaType: declared.name, value, declared });
    headers.set("content-type", content.mediaType);
    yield [encoded.target, { method, headers, body: content.body }];
  }
}

function spoilt(value: Json, kind: string): Json {
  if (kind === "fit" || typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.keys(value).map((key) => [key, kind === "null" ? null : -1.5]));
}

/** How two mocks answer the same requests, wherever they differ, and how many requests that was. */
async function differences(
  before: Spec,
  after: Spec,
  { operations = before.operations } = {},
): Promise<{ count: number; found: [request: string, before: string, after: string][] }> {
  const options = { ...DEFAULT_MOCK_OPTIONS, stream: { count: 2, intervalMs: 0 } };
  const [first, second] = [before, after].map((spec) => {
    let codes: string[] = [];
    const mock = new Mock(spec, options, ({ diagnostics }) => void (codes = diagnostics.map(({ code }) => code)));
    return async (target: string, init: RequestInit): Promise<string> => {
      const response = await mock.handle(new Request(`http://localhost${target}`, init));
      const body = await response.text();
      const { status, headers } = response;
      return `${status} ${headers.get("content-type")} ${[...new Set(codes)].sort()} ${status < 400 ? body : ""}`;
    };
  });
  assert.ok(first && second);
  const found: [string, string, string][] = [];
  let count = 0;
  for (const [target, init] of operations.flatMap((operation) => [...requestsFor(operation, before)])) {
    const [one, other] = [await first(target, init), await second(target, init)];
    count++;
    if (one !== other) found.push([`${init.method} ${target} ${stringifyJson(String(init.body))}`, one, other]);
  }
  return { count, found };
}

/** Asserts the same status, media type, diagnostic codes and successful body. */
export async function assertServedAlike({ before, after }: Converted): Promise<void> {
  assert.deepEqual(after.operations.map(({ name }) => name), before.operations.map(({ name }) => name));
  const { count, found } = await differences(before, after);
  assert.ok(count > 0);
  assert.deepEqual(found, []);
}
