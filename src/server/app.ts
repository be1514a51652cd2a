import type { Json, JsonObject } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import { splitTarget } from "../contract/target.ts";
import type { Limits } from "../limits.ts";
import { Chain } from "../mock/chain.ts";
import { Mock } from "../mock/mock.ts";
import type { MockOptions } from "../mock/options.ts";
import { operationNamed, readOverride } from "../mock/overrides/override.ts";
import { type ActiveOverride, Overrides } from "../mock/overrides/overrides.ts";
import { EMPTY_SNAPSHOT, restoreSnapshot, startFromSnapshot, takeSnapshot } from "../mock/state/snapshot.ts";
import { Store } from "../mock/state/store.ts";
import { isLoopback } from "./address.ts";
import { answerOpenRoute, builtinPathOf } from "./builtin_routes.ts";
import type { Control } from "./control/control.ts";
import type { ControlRoute } from "./control/route.ts";
import { CorsPolicy, isPreflight } from "./cors.ts";
import { History, type HistoryFilter, type PastRequest } from "./history.ts";
import { Mask } from "./mask.ts";
import { failureNotice, type Observer, sequelNotice } from "./observer.ts";
import { Session, type SessionReport } from "./session.ts";

export interface AppOptions {
  readonly mock: MockOptions;
  /** Origins allowed besides those on loopback, as browsers send them; `*` allows all. */
  readonly corsOrigins: readonly string[];
  /** What the control routes ask for, if anything. */
  readonly adminToken?: string;
}

/** What the state starts as, and goes back to on a reset. */
export interface StartingState {
  /** Generated items in each collection that the snapshot does not list. */
  readonly populate?: number;
  readonly snapshot?: Json;
}

/**
 * The whole server but the socket: a function from a request to its response. A method that takes a namespace acts on
 * all of them when given none.
 */
export class App {
  /** The steps between a checked request and its default answer. */
  readonly chain: Chain = new Chain();
  readonly store: Store;
  /** Control routes besides the standard ones. They are read at the first control request. */
  readonly controlRoutes: ControlRoute[] = [];
  readonly #options: AppOptions;
  readonly #observer: Observer;
  readonly #cors: CorsPolicy;
  readonly #session: Session;
  readonly #history: History;
  readonly #overrides: Overrides;
  #mock: Mock;
  #control: Promise<Control> | undefined;
  #isExposed = false;

  constructor(spec: Spec, options: AppOptions, observer: Observer) {
    this.store = new Store(options.mock.limits);
    this.#options = options;
    this.#observer = observer;
    this.#cors = new CorsPolicy(options.corsOrigins);
    this.#session = new Session(options.mock.limits.reportedIssues);
    this.#history = new History(options.mock.limits);
    this.#overrides = new Overrides(options.mock.limits);
    this.#mock = this.#mockOf(spec);
  }

  /**
   * Answers a request, with no promise unless its body has to be read. Never throws.
   * `Response.error()` means that the connection is to be dropped.
   */
  readonly fetch = (request: Request): Response | Promise<Response> => {
    const origin = request.headers.get("origin");
    return origin === null ? this.#answer(request) : this.#answerPage(request, origin);
  };

  /** The spec now served. */
  get spec(): Spec {
    return this.#mock.spec;
  }

  /** What its paths are served under, or empty. */
  get prefix(): string {
    return this.#options.mock.prefix ?? "";
  }

  get limits(): Limits {
    return this.#options.mock.limits;
  }

  /** Serves another spec from now on. Requests under way end on the old one, and the session goes on. */
  swap(spec: Spec): void {
    this.#mock = this.#mockOf(spec);
  }

  /** The session so far, with coverage of the spec now served. */
  report(): SessionReport {
    return this.#session.report(this.#mock.spec.operations);
  }

  /** To be told of each host before listening on it. Off loopback, the control routes then need the admin token. */
  willListenOn(host: string): void {
    this.#isExposed ||= !isLoopback(host);
  }

  /** From now on, writes to the spec's collections affect reads. Throws `ControlError` for a start that is unusable. */
  async keepState({ populate = 0, snapshot = EMPTY_SNAPSHOT }: StartingState = {}): Promise<void> {
    const { StateStep } = await import("../mock/state/step.ts");
    startFromSnapshot(this.store, snapshot, populate);
    this.chain.set("state", new StateStep(this.store, () => this.#mock.spec, this.#options.mock));
  }

  /** The latest requests, oldest first. The filter's operation may be an id too. Throws `ControlError`. */
  requests({ operation, ...filter }: HistoryFilter = {}): PastRequest[] {
    const name = operation === undefined ? undefined : operationNamed(operation, this.#mock.spec).name;
    return this.#history.list({ ...filter, operation: name });
  }

  /** Takes the state back to its start, and forgets overrides and requests. The report stays: it decides the exit code. */
  reset(namespace?: string): void {
    this.store.reset(namespace);
    this.#overrides.clear(namespace);
    this.#history.clear(namespace);
  }

  snapshot(namespace?: string): JsonObject {
    return takeSnapshot(this.store, namespace);
  }

  /** Replaces the state. Throws `ControlError`, and then nothing has changed. */
  restore(snapshot: Json, namespace?: string): void {
    restoreSnapshot(this.store, snapshot, namespace);
  }

  /** Throws `ControlError`. */
  addOverride(override: Json, namespace?: string): ActiveOverride {
    const added = this.#overrides.add(readOverride(override, this.#mock.spec, this.#options.mock.limits), namespace);
    this.chain.set("overrides", this.#overrides);
    return added;
  }

  overrides(namespace?: string): ActiveOverride[] {
    return this.#overrides.list(namespace);
  }

  /** Tells whether it was in force. */
  removeOverride(id: string): boolean {
    return this.#overrides.remove(id);
  }

  clearOverrides(namespace?: string): void {
    this.#overrides.clear(namespace);
  }

  #mockOf(spec: Spec): Mock {
    const mask = new Mask(spec);
    return new Mock(spec, this.#options.mock, (exchange) => {
      this.#session.record(exchange, mask);
      if (exchange.isSequel) return this.#observer.notice(sequelNotice(exchange));
      this.#history.record(exchange, mask);
      this.#observer.exchange(exchange, mask);
    }, this.chain);
  }

  #answer(request: Request): Response | Promise<Response> {
    const { method, url } = request;
    try {
      const path = builtinPathOf(url);
      const response = path === undefined
        ? this.#mock.handle(request)
        : answerOpenRoute(path, this.#mock) ?? this.#answerControl(request, path);
      return response instanceof Promise ? response.catch((error) => this.#fail(error, method, url)) : response;
    } catch (error) {
      return this.#fail(error, method, url);
    }
  }

  async #answerControl(request: Request, path: string): Promise<Response> {
    const { mock: { limits }, adminToken } = this.#options;
    const control =
      await (this.#control ??= import("./control/control.ts").then((it) => it.Control.open(this, limits)));
    if (!control.owns(path)) return await this.#mock.handle(request);
    return await control.handle(request, { isExposed: this.#isExposed, adminToken });
  }

  async #answerPage(request: Request, origin: string): Promise<Response> {
    if (!isPreflight(request)) return this.#cors.share(await this.#answer(request), origin);
    if (!this.#cors.allows(origin)) {
      const message = `refused a CORS preflight from \`${origin}\`; name that origin with \`--cors\` to allow it`;
      this.#observer.notice({ topic: "cors", severity: "warning", message });
    }
    return this.#cors.answerPreflight(request, origin);
  }

  #fail(error: unknown, method: string, url: string): Response {
    // The query is left out: it may hold credentials.
    const { path } = splitTarget(url);
    this.#observer.notice(failureNotice(`${method} ${path} was answered with 500: a fault in Steadfast`, error));
    return Response.json({
      error: "Internal server error",
      suggestion: "This is a fault in Steadfast, not in the request. The server's log has the details.",
    }, { status: 500 });
  }
}
