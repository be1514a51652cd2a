import { mockOptionsFrom } from "../cli/from_settings.ts";
import { forTerminal } from "../diagnostics/escape.ts";
import { App } from "../server/app.ts";
import type { Notice } from "../server/observer.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { fetchFrom } from "./fetch.ts";
import { type RequestFilter, requestsSeenBy, type SeenRequest } from "./history.ts";
import { listenWith, type MockServer } from "./listen.ts";
import { LISTEN_OPTIONS, type ListenOptions, MOCK_OPTIONS, type MockOptions } from "./options.ts";
import { asArgument, settingsFrom } from "./settings.ts";
import { type SpecSource, usableModelOf } from "./spec.ts";

/** What a mock has been asked in its whole life, which neither the limit `history` nor a reset shortens. */
export interface Coverage {
  /** How many requests there were. */
  readonly requests: number;
  /** How many of them had a fault of the SDK. */
  readonly invalidRequests: number;
  /** The operations that have had a request, valid or not, in the spec's order. */
  readonly tested: readonly string[];
  /** Those that have had none. */
  readonly untested: readonly string[];
}

/** A mock of one API. Its members need no `this`, so they can be passed around. `await using` closes it. */
export interface Mock extends AsyncDisposable {
  /** Stands in for the global `fetch`, with no socket. The origin does not matter, and a bare path will do. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** Serves on a port too, by default a free one on loopback. Throws `ListenError`. */
  readonly listen: (options?: ListenOptions) => Promise<MockServer>;
  /** The latest requests, up to the limit `history`, oldest first. */
  readonly requests: (filter?: RequestFilter) => SeenRequest[];
  /** The diagnostics of those requests, in order. */
  readonly diagnostics: (filter?: RequestFilter) => Diagnostic[];
  /** How many requests there were, and which operations have had one. */
  readonly coverage: () => Coverage;
  /** Closes every port that it listens on. */
  readonly close: () => Promise<void>;
}

/**
 * Makes a mock that checks each request against a spec and answers it, as `steadfast SPEC` does.
 *
 * @example
 * ```ts
 * const mock = await createMock("api.yaml");
 * const response = await mock.fetch("https://api.example.com/books?limit=2");
 * console.log(await response.json(), mock.diagnostics());
 * ```
 *
 * @throws {SpecError} if the spec cannot be used.
 * @throws {ArgumentError}
 */
export async function createMock(source: SpecSource, options: MockOptions = {}): Promise<Mock> {
  const settings = settingsFrom(options, MOCK_OPTIONS);
  const appOptions = { mock: asArgument(() => mockOptionsFrom(settings)), corsOrigins: settings.get("cors") };
  const app = new App(await usableModelOf(source, settings), appOptions, { exchange() {}, notice: showNotice });
  const servers: MockServer[] = [];
  const close = async (): Promise<void> => void await Promise.all(servers.splice(0).map((server) => server.close()));
  return {
    fetch: (input, init) => fetchFrom(app.fetch, input, init),
    async listen(where = {}) {
      const server = await listenWith(app, settingsFrom(where, LISTEN_OPTIONS));
      servers.push(server);
      return server;
    },
    requests: (filter) => requestsSeenBy(app, filter),
    diagnostics: (filter) => requestsSeenBy(app, filter).flatMap(({ diagnostics }) => diagnostics),
    coverage() {
      const { requestCount, failedCount, tested, untested } = app.report();
      return { requests: requestCount, invalidRequests: failedCount, tested, untested };
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}

/** There is no log here, and the cause of a 500 or of a refused preflight must not be lost. */
function showNotice({ message, detail }: Notice): void {
  console.error(`steadfast: ${forTerminal(message)}${detail === undefined ? "" : `\n${detail}`}`);
}
