import { isJsonObject, type Json, type JsonObject } from "@steadfast/json-schema";
import { OVERRIDE_PROPERTIES, OVERRIDE_SCHEMA } from "../../mock/overrides/override.ts";
import { SNAPSHOT_SCHEMA } from "../../mock/state/snapshot.ts";
import { VERSION } from "../../version.ts";
import type { ControlRoute } from "./route.ts";

/** What the path of every control route starts with. */
export const CONTROL_ROOT = "/_x-steady";

const TEXT = { type: "string" };
const COUNT = { type: "integer", minimum: 0 };
const HEADERS = { type: "object", additionalProperties: TEXT };

/** An object that has all of the first properties, and may have the second. */
export function objectOf(required: JsonObject, optional: JsonObject = {}): JsonObject {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}

export function arrayOf(items: JsonObject): JsonObject {
  return { type: "array", items };
}

/** A reference to one of the document's schemas. */
export function named(name: string): JsonObject {
  return { $ref: `#/components/schemas/${name}` };
}

/** A response or a request body in JSON. */
export function jsonOf(description: string, schema: JsonObject): JsonObject {
  return { description, content: { "application/json": { schema } } };
}

function schemas(): JsonObject {
  return {
    Problem: objectOf({ error: TEXT }, { suggestion: TEXT }),
    Override: OVERRIDE_SCHEMA,
    ActiveOverride: objectOf({ id: TEXT, operation: TEXT, used: COUNT }, { ...OVERRIDE_PROPERTIES, namespace: TEXT }),
    Snapshot: SNAPSHOT_SCHEMA,
    Diagnostic: objectOf({ code: TEXT, name: TEXT, severity: TEXT, category: TEXT, message: TEXT, requestPath: TEXT }),
    Request: objectOf({
      id: COUNT,
      time: { type: "string", format: "date-time" },
      method: TEXT,
      path: TEXT,
      query: TEXT,
      headers: HEADERS,
      status: { ...COUNT, description: "0 when the connection was dropped." },
      responseHeaders: HEADERS,
      durationMs: { type: "number" },
      valid: { type: "boolean" },
      diagnostics: arrayOf(named("Diagnostic")),
    }, { namespace: TEXT, operation: TEXT, operationId: TEXT, body: {}, responseBody: {} }),
    Report: objectOf({
      session: objectOf({
        duration: COUNT,
        requestCount: COUNT,
        failedCount: COUNT,
        validityRate: { type: "number", minimum: 0, maximum: 1 },
        categoryBreakdown: { type: "object", additionalProperties: COUNT },
      }),
      topIssues: arrayOf(
        objectOf({ code: TEXT, method: TEXT, path: TEXT, message: TEXT, count: COUNT, category: TEXT }),
      ),
      coverage: objectOf({ tested: COUNT, total: COUNT, untestedEndpoints: arrayOf(TEXT) }),
    }),
  };
}

/** The OpenAPI document of some control routes. */
export function controlDocument(routes: readonly ControlRoute[]): JsonObject {
  const paths: Record<string, JsonObject> = {};
  for (const { method, path, operation } of routes) {
    const item = paths[CONTROL_ROOT + path] ??= { parameters: [{ $ref: "#/components/parameters/Namespace" }] };
    item[method.toLowerCase()] = { ...operation, responses: withRefusals(operation.responses) };
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Steadfast control routes",
      version: VERSION,
      description: "Inspect and steer a running mock.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: "/" }],
    security: [{}, { adminToken: [] }],
    paths,
    components: {
      schemas: schemas(),
      parameters: {
        Namespace: {
          name: "X-Steady-Namespace",
          in: "header",
          description: "Act on this namespace alone. Without it, a route acts on all.",
          schema: TEXT,
        },
      },
      responses: {
        Invalid: jsonOf("The request cannot be used, and has changed nothing.", named("Problem")),
        Unauthorized: jsonOf("The admin token is missing or wrong.", named("Problem")),
        Forbidden: jsonOf("A foreign `Origin` or `Host`, or a server off loopback with no token.", named("Problem")),
      },
      securitySchemes: { adminToken: { type: "http", scheme: "bearer", description: "As given by `--admin-token`." } },
    },
  };
}

function withRefusals(responses: Json | undefined): JsonObject {
  const shared = (name: string): JsonObject => ({ $ref: `#/components/responses/${name}` });
  const own = isJsonObject(responses) ? responses : {};
  return { 400: shared("Invalid"), 401: shared("Unauthorized"), 403: shared("Forbidden"), ...own };
}
