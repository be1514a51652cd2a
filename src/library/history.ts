import type { Json } from "@steadfast/json-schema";
import type { App } from "../server/app.ts";
import type { PastRequest } from "../server/history.ts";
import { type Diagnostic, plainDiagnostic } from "./diagnostic.ts";
import { copyAsJson } from "./json.ts";
import type { OptionNames } from "./options.ts";
import { asArgument, checkNames } from "./settings.ts";

/** A request that a mock has answered. As in the log, credentials are masked and long bodies are cut. */
export interface SeenRequest {
  /** As in `POST`. */
  readonly method: string;
  /** Still percent-encoded. */
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** As in `GET /books/{book_id}`. Absent when the spec has none for it. */
  readonly operation?: string;
  /** With names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** Parsed, where its type allows. */
  readonly body?: Json;
  /** The status of the answer; 0 when the connection was dropped. */
  readonly status: number;
  /** The body of the answer, unless it was empty or streamed. */
  readonly responseBody?: Json;
  /** What was found in the request, then in the answer. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Which requests are wanted. */
export interface RequestFilter {
  /** Only those to this operation: an `operationId`, or a name such as `GET /books`. */
  readonly operation?: string;
  /** Only those that sent this in `X-Steady-Namespace`. */
  readonly namespace?: string;
}

const FILTER_NAMES: OptionNames<RequestFilter> = { operation: true, namespace: true };

/** The history of an app as plain data, oldest first. */
export function requestsSeenBy(app: App, filter: RequestFilter = {}): SeenRequest[] {
  checkNames(filter, FILTER_NAMES);
  return asArgument(() => app.requests(filter)).map(plainRequest);
}

function plainRequest(request: PastRequest): SeenRequest {
  const { method, path, query, operation, headers, body, status, responseBody, diagnostics } = request;
  return {
    method,
    path,
    query,
    ...operation && { operation: operation.name },
    headers,
    ...body !== undefined && { body: copyAsJson(body) },
    status,
    ...responseBody !== undefined && { responseBody: copyAsJson(responseBody) },
    diagnostics: diagnostics.map(plainDiagnostic),
  };
}
