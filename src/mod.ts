/**
 * Steadfast as a library, for Deno and Node: mock an API inside a test, lint a spec, and hold an exchange to a spec.
 *
 * @example
 * ```ts
 * import { createMock } from "@steadfast/cli/library";
 *
 * const mock = await createMock("api.yaml");
 * const response = await mock.fetch("/books?limit=500");
 * console.log(response.status, mock.diagnostics());
 * ```
 *
 * @module
 */

export type { Json, JsonObject } from "@steadfast/json-schema";
export { checkExchange, type Exchange, type ExchangeVerdict } from "./library/check.ts";
export type { Controls, Override, OverrideHandle } from "./library/control.ts";
export type { Diagnostic, SpecLocation } from "./library/diagnostic.ts";
export { ArgumentError, ListenError, SpecError } from "./library/errors.ts";
export type { RequestFilter, SeenRequest } from "./library/history.ts";
export { lintSpec } from "./library/lint.ts";
export type { MockServer } from "./library/listen.ts";
export { type Coverage, createMock, type Mock, type Serving } from "./library/mock.ts";
export { createMocks, type Mocks } from "./library/mocks.ts";
export type {
  ArrayFormat,
  CheckOptions,
  LintOptions,
  ListenOptions,
  LoadOptions,
  MockOptions,
  ObjectFormat,
} from "./library/options.ts";
export { loadSpec, type Spec, type SpecSource } from "./library/spec.ts";
export { type OperationResult, verifyApi, type VerifyOptions, type VerifyResult } from "./library/verify.ts";
export type { Outcome } from "./verify/outcome.ts";
export type { Limits } from "./limits.ts";
export type {
  AnswerChoice,
  Handler,
  HandlerAnswer,
  HandlerContext,
  HandlerModule,
  HandlerReply,
  HandlerRequest,
  HandlerResult,
  Handlers,
  Middleware,
  Scenario,
  ScenarioContext,
  Scenarios,
} from "./mock/handlers/types.ts";
export type { Collection, Id, State } from "./mock/state/store.ts";
