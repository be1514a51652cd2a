import { LimitError } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import { describeLimit, limitAdvice } from "../diagnostics/limit.ts";
import { clip } from "../diagnostics/wording.ts";
import type { Limits } from "../limits.ts";
import { BodyChecker } from "./body/checker.ts";
import { BrokenOffError } from "./body/read.ts";
import type { CheckedRequest, ParameterValues } from "./checked_request.ts";
import { abandonedBody, limitExceeded, malformedAccept } from "./codes/http.ts";
import { splitForm } from "./decode/field.ts";
import type { Findings } from "./findings.ts";
import { parseAccept } from "./media_type.ts";
import type { CheckOptions } from "./options.ts";
import { ParameterChecker } from "./parameters/mod.ts";
import { RequestCheck } from "./request_check.ts";
import { Router } from "./routing/router.ts";
import { reportUnrouted } from "./routing/unrouted.ts";
import { splitTarget } from "./target.ts";

/** What checks one operation, made on its first request. */
interface Checkers {
  readonly parameters: ParameterChecker;
  readonly body: BodyChecker | undefined;
}

type Draft = { -readonly [Key in keyof CheckedRequest]: CheckedRequest[Key] };

const NO_PARAMETERS: ParameterValues = { path: {}, query: {}, header: {}, cookie: {} };
const STATUS_BY_LIMIT: Readonly<Record<string, number>> = { bodyBytes: 413, bodyValues: 413, bodyIdleMs: 408 };

/** Holds requests to a spec: routes them, decodes their parts, checks those and assigns blame. */
export class Contract {
  readonly spec: Spec;
  readonly router: Router;
  readonly #limits: Limits;
  readonly #checkers = new Map<Operation, Checkers>();

  constructor(spec: Spec, limits: Limits, prefix?: string) {
    this.spec = spec;
    this.router = new Router(spec, prefix);
    this.#limits = limits;
  }

  /** Takes a promise only for an operation with a body, which it reads. */
  checkRequest(request: Request, options: CheckOptions): CheckedRequest | Promise<CheckedRequest> {
    const check = new RequestCheck(this.spec.schemas, options, this.#limits);
    const { path, query } = splitTarget(request.url);
    const checked: Draft = {
      request,
      path,
      query,
      operation: undefined,
      allowedMethods: [],
      parameters: NO_PARAMETERS,
      body: undefined,
      diagnostics: check.findings.diagnostics,
      refusal: undefined,
    };
    try {
      const body = this.#checkHead(checked, check);
      return body?.check(request, check).then(
        (body) => Object.assign(checked, { body }),
        (error) => refuse(checked, error, "body", check.findings),
      ) ?? checked;
    } catch (error) {
      return refuse(checked, error, "query", check.findings);
    }
  }

  /** Checks all but the body, and gives the checker for that if there is one. */
  #checkHead(checked: Draft, check: RequestCheck): BodyChecker | undefined {
    const { request, path } = checked;
    const query = checked.query.slice(1);
    const fields = splitForm(query, this.#limits.fields);
    const match = this.router.match(request.method, path, fields);
    if (match === undefined) {
      checked.allowedMethods = reportUnrouted(this, request.method, path, fields, check.findings);
      checked.refusal = checked.allowedMethods.length === 0 ? 404 : 405;
      return undefined;
    }
    checked.operation = match.route.operation;
    const { parameters, body } = this.#checkersOf(checked.operation);
    checked.parameters = parameters.check(request, match, query, fields, check);
    checkAccept(request.headers.get("accept"), check.findings);
    return body;
  }

  #checkersOf(operation: Operation): Checkers {
    let checkers = this.#checkers.get(operation);
    if (checkers === undefined) {
      const body = operation.requestBody && new BodyChecker(operation.requestBody);
      this.#checkers.set(
        operation,
        checkers = { parameters: new ParameterChecker(this.spec.schemas, operation), body },
      );
    }
    return checkers;
  }
}

function checkAccept(header: string | null, findings: Findings): void {
  if (header === null || header === "*/*" || header === "application/json" || parseAccept(header) !== undefined) return;
  findings.add(malformedAccept, () => ({
    message: `\`Accept\` must list media types, found \`${clip(header)}\``,
    path: "header.accept",
    actual: clip(header),
    help: "send a media type such as `application/json`, or leave the header out",
  }));
}

function refuse(checked: Draft, error: unknown, part: "query" | "body", findings: Findings): CheckedRequest {
  if (error instanceof BrokenOffError) {
    findings.add(abandonedBody, () => ({ message: "the client left before the end of the body", path: "body" }));
    checked.refusal = 400;
    return checked;
  }
  if (!(error instanceof LimitError)) throw error;
  const limit = describeLimit(error.limit, error.maximum);
  findings.add(limitExceeded, () => ({
    message: `the ${part === "body" ? "body" : "parameters"} cannot be read: ${limit} is exceeded`,
    path: part,
    expected: error.maximum,
    help: `if the request is meant to be like this, ${limitAdvice(error.limit)}`,
  }));
  checked.refusal = STATUS_BY_LIMIT[error.limit] ?? 400;
  return checked;
}
