import assert from "node:assert/strict";
import { parseJson, stringifyJson } from "@steadfast/json-schema";
import { ResponseCheck } from "../../src/contract/response_check.ts";
import { DEFAULT_LIMITS } from "../../src/limits.ts";
import { DEFAULT_MOCK_OPTIONS } from "../../src/mock/options.ts";
import { App } from "../../src/server/app.ts";
import { specFrom } from "./spec.ts";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema, type = "application/json") => ({ content: { [type]: { schema } } });
export const object = (properties, required = []) => ({ type: "object", properties, required });
export const query = (name, schema, more = {}) => ({ name, in: "query", schema, ...more });
export const inPath = (name, schema = { type: "string" }) => ({ name, in: "path", required: true, schema });

/** The paths of a collection of `item`, with every role. `list` and `create` add to those operations. */
export function collectionAt(path, item, { id = inPath("id"), scope = [], list = {}, create = {}, update = {} } = {}) {
  const ok = { 200: json(item) };
  return {
    [path]: {
      parameters: scope,
      get: { responses: { 200: json({ type: "array", items: item }) }, ...list },
      post: { requestBody: json(item), responses: { 201: json(item) }, ...create },
    },
    [`${path}/{${id.name}}`]: {
      parameters: [...scope, id],
      get: { responses: ok },
      put: { requestBody: json(item), responses: ok },
      patch: { requestBody: json({}, "*/*"), responses: ok, ...update },
      delete: { responses: { 204: {} } },
    },
  };
}

/** An app that keeps state. `call` holds every success to the spec, unless an override may have made it. */
export async function statefulApp(paths, { schemas = {}, limits = {}, adminToken, ...start } = {}) {
  const spec = await specFrom({ openapi: "3.1.0", info: { title: "t", version: "1" }, paths, components: { schemas } });
  const mock = { ...DEFAULT_MOCK_OPTIONS, limits: { ...DEFAULT_LIMITS, ...limits } };
  let operation;
  const app = new App(spec, { mock, corsOrigins: ["*"], adminToken }, {
    exchange: ({ checked }) => operation = checked.operation,
    notice: ({ detail }) => assert.fail(detail),
  });
  await app.keepState(start);
  async function call(line, body, headers = {}) {
    const [method, path] = line.split(" ");
    const isOverridden = app.overrides().length > 0;
    operation = undefined;
    const response = await app.fetch(
      new Request(new URL(path, "http://localhost"), {
        method,
        headers: { ...body !== undefined && { "content-type": "application/json" }, ...headers },
        body: body === undefined || typeof body === "string" ? body : stringifyJson(body),
      }),
    );
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (operation !== undefined && response.ok && !isOverridden) {
      const check = new ResponseCheck(spec.schemas, operation, response, DEFAULT_LIMITS);
      await check.checkBody(bytes);
      assert.deepEqual(check.diagnostics.map(({ message }) => message), [], line);
    }
    const text = new TextDecoder().decode(bytes);
    const isJson = response.headers.get("content-type") === "application/json";
    return { status: response.status, headers: response.headers, body: isJson ? parseJson(text) : text };
  }
  return { app, call, get: async (path, headers) => (await call(`GET ${path}`, undefined, headers)).body };
}
