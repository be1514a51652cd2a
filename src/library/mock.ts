import { mockOptionsFrom } from "../cli/from_settings.ts";
import type { Settings } from "../cli/settings.ts";
import { forTerminal } from "../diagnostics/escape.ts";
import { App } from "../server/app.ts";
import { extend, type Extensions } from "../server/extensions.ts";
import type { Site } from "../server/mounts/mounts.ts";
import type { Notice, Observer } from "../server/observer.ts";
import { type Controls, controlsOf, keepStateAsAsked } from "./control.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { fetchFrom } from "./fetch.ts";
import { type RequestFilter, requestsSeenBy, type SeenRequest } from "./history.ts";
import { listenWith, type MockServer } from "./listen.ts";
import { LISTEN_OPTIONS, type ListenOptions, MOCK_OPTIONS, type MockOptions } from "./options.ts";
import { asArgument, checkNames, settingsFrom, throwAsArgument } from "./settings.ts";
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

/** What answers requests. Its members need no `this`, so they can be passed around. `await using` closes it. */
export interface Serving extends AsyncDisposable {
  /** Stands in for the global `fetch`, with no socket. The origin does not matter, and a bare path will do. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** Serves on a port too, by default a free one on loopback. Throws `ListenError`. */
  readonly listen: (options?: ListenOptions) => Promise<MockServer>;
  /** How many requests there were, and which operations have had one. */
  readonly coverage: () => Coverage;
  /** Closes every port that it listens on, and stops watching the handlers' file. */
  readonly close: () => Promise<void>;
}

/** A mock of one API. */
export interface Mock extends Serving, Controls {
  /** The latest requests, up to the limit `history`, oldest first. */
  readonly requests: (filter?: RequestFilter) => SeenRequest[];
  /** The diagnostics of those requests, in order. */
  readonly diagnostics: (filter?: RequestFilter) => Diagnostic[];
  /** Runs a scenario of the handlers on a namespace's state. Throws `ArgumentError` if it is unknown or fails. */
  readonly runScenario: (name: string, namespace?: string) => Promise<void>;
}

const OBSERVER: Observer = { exchange() {}, notice: showNotice };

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
  const settings = mockSettingsFrom(options);
  const app = await appOf(source, settings, options);
  return mockOf(app, await extendAsAsked([app], settings, options));
}

/** The table's `handlers` and `state` are paths, so the caller's are checked apart. */
export function mockSettingsFrom(options: MockOptions): Settings {
  checkNames(options, MOCK_OPTIONS);
  return settingsFrom({ ...options, handlers: undefined, state: undefined }, MOCK_OPTIONS);
}

export async function appOf(
  source: SpecSource,
  settings: Settings,
  { state }: MockOptions,
  prefix?: string,
): Promise<App> {
  const mock = { ...asArgument(() => mockOptionsFrom(settings)), prefix };
  const appOptions = { mock, corsOrigins: settings.get("cors"), adminToken: settings.get("admin-token") };
  const app = new App(await usableModelOf(source, settings), appOptions, OBSERVER);
  await keepStateAsAsked(app, settings, state);
  return app;
}

export function extendAsAsked(
  apps: readonly [App, ...App[]],
  settings: Settings,
  { handlers }: MockOptions,
): Promise<Extensions> {
  return extend(apps, settings, OBSERVER, handlers).catch(throwAsArgument);
}

export function mockOf(app: App, extensions: Extensions): Mock {
  return {
    ...servingOf(app, extensions.close),
    ...controlsOf(app),
    requests: (filter) => requestsSeenBy(app, filter),
    diagnostics: (filter) => requestsSeenBy(app, filter).flatMap(({ diagnostics }) => diagnostics),
    runScenario: (name, namespace = "") => extensions.runScenario(name, app, namespace).catch(throwAsArgument),
  };
}

/** What one mock and a group of them have in common. */
export function servingOf(site: Site, onClose: () => unknown): Serving {
  const servers: MockServer[] = [];
  const close = async (): Promise<void> => {
    await Promise.all([...servers.splice(0).map((server) => server.close()), onClose()]);
  };
  return {
    fetch: (input, init) => fetchFrom(site.fetch, input, init),
    async listen(where = {}) {
      const server = await listenWith(site, settingsFrom(where, LISTEN_OPTIONS));
      servers.push(server);
      return server;
    },
    coverage() {
      const { requestCount, failedCount, tested, untested } = site.report();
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
