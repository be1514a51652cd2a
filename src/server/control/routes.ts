import type { JsonObject } from "@steadfast/json-schema";
import { definedMembers, diagnosticToJson } from "../../diagnostics/render/json.ts";
import { clip } from "../../diagnostics/wording.ts";
import { overrideToJson } from "../../mock/overrides/overrides.ts";
import { blamesSdk } from "../../mock/report.ts";
import type { App } from "../app.ts";
import type { PastRequest } from "../history.ts";
import { reportToJson } from "../log/json.ts";
import { arrayOf, jsonOf, named, objectOf } from "./document.ts";
import { type ControlAnswer, type ControlRoute, problem } from "./route.ts";

const DONE: ControlAnswer = { status: 204 };
const DONE_RESPONSE = { 204: { description: "Done." } };

/** The control routes that every server has. */
export function standardRoutes(app: App): ControlRoute[] {
  return [...sessionRoutes(app), ...stateRoutes(app), ...overrideRoutes(app)];
}

function sessionRoutes(app: App): ControlRoute[] {
  return [{
    method: "GET",
    path: "/requests",
    operation: {
      operationId: "listRequests",
      summary: "List the latest requests, oldest first, with their diagnostics",
      parameters: [
        { name: "operation", in: "query", description: "Only those of one operation.", schema: { type: "string" } },
        { name: "limit", in: "query", description: "Only the last so many.", schema: { type: "integer", minimum: 1 } },
      ],
      responses: { 200: jsonOf("The requests.", objectOf({ requests: arrayOf(named("Request")) })) },
    },
    answer({ checked, namespace }): ControlAnswer {
      const { operation, limit = Infinity } = checked.parameters.query;
      const filter = { namespace, operation: operation?.toString(), limit: Number(limit) };
      return { status: 200, body: { requests: app.requests(filter).map(requestToJson) } };
    },
  }, {
    method: "GET",
    path: "/report",
    operation: {
      operationId: "getReport",
      summary: "Get the closing report as it stands, over all namespaces",
      responses: { 200: jsonOf("The report.", named("Report")) },
    },
    answer: () => ({ status: 200, body: reportToJson(app.report()) }),
  }, {
    method: "POST",
    path: "/reset",
    operation: {
      operationId: "reset",
      summary: "Take the state back to the start, and forget the overrides and the requests",
      responses: DONE_RESPONSE,
    },
    answer({ namespace }): ControlAnswer {
      app.reset(namespace);
      return DONE;
    },
  }];
}

function stateRoutes(app: App): ControlRoute[] {
  return [{
    method: "GET",
    path: "/state",
    operation: {
      operationId: "getState",
      summary: "Take a snapshot of the state",
      responses: { 200: jsonOf("The snapshot.", named("Snapshot")) },
    },
    answer: ({ namespace }) => ({ status: 200, body: app.snapshot(namespace) }),
  }, {
    method: "PUT",
    path: "/state",
    operation: {
      operationId: "putState",
      summary: "Replace the state with a snapshot",
      requestBody: { ...jsonOf("The snapshot.", named("Snapshot")), required: true },
      responses: DONE_RESPONSE,
    },
    answer({ checked, namespace }): ControlAnswer {
      app.restore(checked.body?.value ?? null, namespace);
      return DONE;
    },
  }];
}

function overrideRoutes(app: App): ControlRoute[] {
  return [{
    method: "GET",
    path: "/overrides",
    operation: {
      operationId: "listOverrides",
      summary: "List the overrides in force",
      responses: { 200: jsonOf("The overrides.", objectOf({ overrides: arrayOf(named("ActiveOverride")) })) },
    },
    answer: ({ namespace }) => ({ status: 200, body: { overrides: app.overrides(namespace).map(overrideToJson) } }),
  }, {
    method: "POST",
    path: "/overrides",
    operation: {
      operationId: "addOverride",
      summary: "Change an operation's answers",
      requestBody: { ...jsonOf("The override.", named("Override")), required: true },
      responses: { 201: jsonOf("It is in force.", named("ActiveOverride")) },
    },
    answer: ({ checked, namespace }) => (
      { status: 201, body: overrideToJson(app.addOverride(checked.body?.value ?? null, namespace)) }
    ),
  }, {
    method: "DELETE",
    path: "/overrides",
    operation: { operationId: "clearOverrides", summary: "Remove the overrides", responses: DONE_RESPONSE },
    answer({ namespace }): ControlAnswer {
      app.clearOverrides(namespace);
      return DONE;
    },
  }, {
    method: "DELETE",
    path: "/overrides/{id}",
    operation: {
      operationId: "removeOverride",
      summary: "Remove one override",
      parameters: [{ name: "id", in: "path", required: true, description: "Its id.", schema: { type: "string" } }],
      responses: { ...DONE_RESPONSE, 404: jsonOf("It is not in force.", named("Problem")) },
    },
    answer({ checked }): ControlAnswer {
      const id = String(checked.parameters.path.id);
      return app.removeOverride(id) ? DONE : problem(404, `no override \`${clip(id)}\` is in force`);
    },
  }];
}

function requestToJson({ time, namespace, operation, diagnostics, ...rest }: PastRequest): JsonObject {
  return definedMembers({
    ...rest,
    time: time.toISOString(),
    namespace: namespace || undefined,
    operation: operation?.name,
    operationId: operation?.operationId,
    valid: !blamesSdk(diagnostics),
    diagnostics: diagnostics.map(diagnosticToJson),
  });
}
