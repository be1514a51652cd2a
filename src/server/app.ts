import type { Spec } from "@steadfast/openapi";
import { splitTarget } from "../contract/target.ts";
import { Chain } from "../mock/chain.ts";
import { Mock } from "../mock/mock.ts";
import type { MockOptions } from "../mock/options.ts";
import { Store } from "../mock/state/store.ts";
import { answerBuiltinRoute } from "./builtin_routes.ts";
import { CorsPolicy, isPreflight } from "./cors.ts";
import { Mask } from "./mask.ts";
import { failureNotice, type Observer } from "./observer.ts";
import { Session, type SessionReport } from "./session.ts";

export interface AppOptions {
  readonly mock: MockOptions;
  /** Origins allowed besides those on loopback, as browsers send them; `*` allows all. */
  readonly corsOrigins: readonly string[];
}

/** The whole server but the socket: a function from a request to its response. */
export class App {
  /** The steps between a checked request and its default answer. */
  readonly chain: Chain = new Chain();
  readonly store: Store;
  readonly #options: AppOptions;
  readonly #observer: Observer;
  readonly #cors: CorsPolicy;
  readonly #session: Session;
  #mock: Mock;

  constructor(spec: Spec, options: AppOptions, observer: Observer) {
    this.store = new Store(options.mock.limits);
    this.#options = options;
    this.#observer = observer;
    this.#cors = new CorsPolicy(options.corsOrigins);
    this.#session = new Session(options.mock.limits.reportedIssues);
    this.#mock = this.#mockOf(spec);
  }

  /** Answers a request, with no promise unless its body has to be read. Never throws. */
  readonly fetch = (request: Request): Response | Promise<Response> => {
    const origin = request.headers.get("origin");
    return origin === null ? this.#answer(request) : this.#answerPage(request, origin);
  };

  /** Serves another spec from now on. Requests under way end on the old one, and the session goes on. */
  swap(spec: Spec): void {
    this.#mock = this.#mockOf(spec);
  }

  /** The session so far, with coverage of the spec now served. */
  report(): SessionReport {
    return this.#session.report(this.#mock.spec.operations);
  }

  #mockOf(spec: Spec): Mock {
    const mask = new Mask(spec);
    return new Mock(spec, this.#options.mock, (exchange) => {
      this.#session.record(exchange, mask);
      this.#observer.exchange(exchange, mask);
    }, this.chain);
  }

  #answer(request: Request): Response | Promise<Response> {
    const { method, url } = request;
    try {
      const response = answerBuiltinRoute(url, this.#mock) ?? this.#mock.handle(request);
      return response instanceof Promise ? response.catch((error) => this.#fail(error, method, url)) : response;
    } catch (error) {
      return this.#fail(error, method, url);
    }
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
