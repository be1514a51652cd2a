import { loadSpec, type Spec } from "@steadfast/openapi";
import type { CheckedRequest } from "../../contract/checked_request.ts";
import { Contract } from "../../contract/contract.ts";
import { DEFAULT_CHECK_OPTIONS } from "../../contract/options.ts";
import { DEFAULT_LIMITS, type Limits } from "../../limits.ts";
import { ControlError } from "../../mock/control_error.ts";
import { NAMESPACE_HEADER } from "../../mock/controls.ts";
import { Unanswerable } from "../../mock/unanswerable.ts";
import type { App } from "../app.ts";
import { builtinResponse } from "../builtin_routes.ts";
import { type Access, refusalOf } from "./access.ts";
import { CONTROL_ROOT, controlDocument, jsonOf } from "./document.ts";
import { type ControlAnswer, type ControlRoute, problem } from "./route.ts";
import { standardRoutes } from "./routes.ts";

/** How deep in a snapshot an item stands. */
const SNAPSHOT_NESTING = 6;
/** The half of a piece of advice that only the owner of a spec can follow. */
const EDIT_TO_SPEC = /, or .*\bthe (?:spec|schema)\b.*/;

/** The control routes of an app. Their requests are held to their own document, as any API's are. */
export class Control {
  readonly #contract: Contract;
  readonly #routes: ReadonlyMap<string, ControlRoute>;
  readonly #firstSegments: ReadonlySet<string | undefined>;

  private constructor(spec: Spec, routes: readonly ControlRoute[], limits: Limits) {
    // Any state that the limits allow must be able to come back as a snapshot.
    const bodyBytes = Math.max(limits.bodyBytes, 2 * limits.stateBytes);
    this.#contract = new Contract(spec, { ...limits, bodyBytes, nesting: limits.nesting + SNAPSHOT_NESTING });
    this.#routes = new Map(routes.map((route) => [`${route.method} ${CONTROL_ROOT}${route.path}`, route]));
    this.#firstSegments = new Set(routes.map(({ path }) => path.split("/")[1]));
  }

  static async open(app: App, limits: Limits): Promise<Control> {
    const routes: ControlRoute[] = [...standardRoutes(app), ...app.controlRoutes, {
      method: "GET",
      path: "/openapi.json",
      operation: {
        operationId: "getDocument",
        summary: "Get this document",
        responses: { 200: jsonOf("The document.", { type: "object" }) },
      },
      answer: () => ({ status: 200, body: document }),
    }];
    const document = controlDocument(routes);
    const spec = await loadSpec({ value: document, name: "control routes" }, { limits: DEFAULT_LIMITS });
    return new Control(spec, routes, limits);
  }

  /** Whether a path under the root is that of a control route, or lies under one. */
  owns(path: string): boolean {
    return this.#firstSegments.has(path.split("/")[2]);
  }

  async handle(request: Request, access: Access): Promise<Response> {
    const refusal = await refusalOf(request, access);
    if (refusal !== undefined) {
      return responseOf(refusal, refusal.status === 401 ? { "www-authenticate": "Bearer" } : {});
    }
    const checked = await this.#contract.checkRequest(request, DEFAULT_CHECK_OPTIONS);
    const allow = checked.allowedMethods.join(", ");
    return responseOf(await this.#answer(checked), checked.refusal === 405 ? { allow } : {});
  }

  async #answer(checked: CheckedRequest): Promise<ControlAnswer> {
    const { operation, diagnostics, refusal, request } = checked;
    const route = this.#routes.get(operation?.name ?? "");
    // What is only a note about an API's request, such as a number out of range, is a fault here.
    if (route === undefined || diagnostics.length > 0) {
      const help = diagnostics[0]?.help?.replace(EDIT_TO_SPEC, "");
      return problem(refusal ?? 400, diagnostics.map(({ message }) => message).join("; "), help);
    }
    try {
      return await route.answer({ checked, namespace: request.headers.get(NAMESPACE_HEADER) || undefined });
    } catch (error) {
      if (error instanceof ControlError) return problem(400, error.message, error.help);
      if (error instanceof Unanswerable) return problem(400, error.message, error.diagnostic.help);
      throw error;
    }
  }
}

function responseOf({ status, body }: ControlAnswer, headers: Record<string, string>): Response {
  return body === undefined ? new Response(null, { status, headers }) : builtinResponse(body, status, headers);
}
