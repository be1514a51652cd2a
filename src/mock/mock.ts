import { isJsonObject } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import type { CheckedRequest } from "../contract/checked_request.ts";
import { Contract } from "../contract/contract.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { forHeader } from "../diagnostics/escape.ts";
import { pause } from "../duration.ts";
import { DROPPED, jsonAnswer } from "./answer.ts";
import { AnswerCache } from "./answer_cache.ts";
import { Chain, runSteps, type Step } from "./chain.ts";
import { type Controls, readControls } from "./controls.ts";
import { defaultAnswer, type Wishes } from "./default_answer.ts";
import type { ExchangeObserver } from "./exchange.ts";
import { FORWARDED, type Forwarder } from "./forwarder.ts";
import { type MockOptions, RANDOM_SEED } from "./options.ts";
import { jsonReply, type Reply, replyFrom, withTemplate } from "./reply.ts";
import { blamesSdk, rejectionBody, unroutedBody, verdictHeaders } from "./report.ts";
import { CONTROL_PARAMETERS, NO_STEERING, readSteering } from "./steering.ts";
import { pacedStream } from "./stream/paced.ts";
import { Unanswerable } from "./unanswerable.ts";

const VALIDATION_FAILED = "Validation failed";

/** A request that has been checked and awaits its answer. */
interface Arrival {
  readonly checked: CheckedRequest;
  readonly controls: Controls;
  readonly arrivedAt: number;
}

/** A spec as a function from a web `Request` to a `Response`. */
export class Mock {
  readonly spec: Spec;
  readonly #options: MockOptions;
  readonly #observe: ExchangeObserver;
  readonly #contract: Contract;
  readonly #cache: AnswerCache;
  readonly #chain: Chain;

  constructor(spec: Spec, options: MockOptions, observe: ExchangeObserver, chain: Chain = new Chain()) {
    const controlParameters = new Set([...options.check.controlParameters, ...CONTROL_PARAMETERS]);
    this.spec = spec;
    this.#options = { ...options, check: { ...options.check, controlParameters } };
    this.#observe = observe;
    this.#contract = new Contract(spec, options.limits, options.prefix);
    this.#cache = new AnswerCache(options.limits.answerCacheBytes);
    this.#chain = chain;
  }

  /** How many encoded answers are kept for reuse. */
  get cachedAnswers(): number {
    return this.#cache.size;
  }

  /**
   * Checks a request and answers it. There is a promise only when a body must be read, a delay is asked for or a step
   * takes part. `Response.error()` means that the connection is to be dropped.
   */
  handle(request: Request): Response | Promise<Response> {
    const arrivedAt = performance.now();
    const controls = readControls(request.headers, this.#options);
    const checking = this.#contract.checkRequest(request, controls.options.check);
    if (checking instanceof Promise) return checking.then((checked) => this.#respond({ checked, controls, arrivedAt }));
    return this.#respond({ checked: checking, controls, arrivedAt });
  }

  #respond(arrival: Arrival): Response | Promise<Response> {
    const { checked, controls: { options, accept, prefer } } = arrival;
    const { operation, diagnostics } = checked;
    const forwarder = this.#chain.forwarder?.takes(checked) ? this.#chain.forwarder : undefined;
    if (operation === undefined || checked.refusal !== undefined) {
      if (forwarder !== undefined) return this.#forward(forwarder, arrival, diagnostics, {});
      return this.#send(arrival, refusalOf(checked), diagnostics);
    }
    const isRejected = options.rejectOnSdkError && blamesSdk(diagnostics);
    const steps = this.#chain.stepsFor(operation, isRejected, forwarder !== undefined);
    if (isRejected && steps.length === 0) return this.#send(arrival, refusalOf(checked), diagnostics);
    try {
      const isSteered = !isRejected && forwarder === undefined;
      const steering = isSteered ? readSteering(operation, checked.query, prefer, options.limits) : NO_STEERING;
      const wishes = { options, accept, steering, asksForStream: asksForStream(checked) };
      if (steps.length > 0 || forwarder !== undefined) {
        return this.#respondThrough(steps, arrival, operation, wishes, isRejected, forwarder);
      }
      const reply = this.#defaultReply(operation, wishes);
      if (!steering.delayMs) return this.#send(arrival, reply, diagnostics);
      return pause(steering.delayMs).then(() => this.#send(arrival, reply, diagnostics));
    } catch (error) {
      return this.#sendUnanswerable(arrival, error, diagnostics);
    }
  }

  async #respondThrough(
    steps: readonly Step[],
    arrival: Arrival,
    operation: Operation,
    wishes: Wishes,
    isRejected: boolean,
    forwarder: Forwarder | undefined,
  ): Promise<Response> {
    const { checked, controls: { namespace } } = arrival;
    const { spec } = this;
    const diagnostics = [...checked.diagnostics];
    const rejection = isRejected ? jsonAnswer(400, rejectionBody(VALIDATION_FAILED, diagnostics)) : undefined;
    try {
      const call = { spec, operation, checked, wishes, namespace, diagnostics };
      const last = rejection ?? (forwarder && FORWARDED);
      const answer = await runSteps(steps, call, () => last ?? defaultAnswer(spec.schemas, operation, wishes));
      if (forwarder !== undefined && answer.status === FORWARDED.status) {
        return await this.#forward(forwarder, arrival, diagnostics, answer.headers);
      }
      if (wishes.steering.delayMs) await pause(wishes.steering.delayMs);
      if (answer === DROPPED) return this.#drop(arrival, diagnostics);
      const reply = answer === rejection ? refusalOf(checked) : replyFrom(spec.schemas, operation, answer);
      return this.#send(arrival, { ...reply, cookies: answer.cookies }, diagnostics);
    } catch (error) {
      return this.#sendUnanswerable(arrival, error, diagnostics);
    }
  }

  #forward(
    forwarder: Forwarder,
    { checked, arrivedAt }: Arrival,
    diagnostics: readonly Diagnostic[],
    headers: Reply["headers"],
  ): Promise<Response> {
    const { spec } = this;
    const { limits } = this.#options;
    return forwarder.forward({ spec, checked, diagnostics, headers, limits, arrivedAt, observe: this.#observe });
  }

  #sendUnanswerable(arrival: Arrival, error: unknown, diagnostics: readonly Diagnostic[]): Response {
    if (!(error instanceof Unanswerable)) throw error;
    const all = [error.diagnostic, ...diagnostics];
    return this.#send(arrival, jsonReply(400, rejectionBody("Cannot answer as asked", all)), all);
  }

  #drop({ checked, arrivedAt }: Arrival, diagnostics: readonly Diagnostic[]): Response {
    const durationMs = performance.now() - arrivedAt;
    const { status, headers } = DROPPED;
    this.#observe({ checked, status, diagnostics, responseHeaders: headers, responseBody: undefined, durationMs });
    return Response.error();
  }

  #defaultReply(operation: Operation, wishes: Wishes): Reply {
    const key = this.#cacheKey(wishes);
    const cached = this.#cache.get(operation, key);
    if (cached !== undefined) return cached;
    const engine = this.spec.schemas;
    const reply = replyFrom(engine, operation, defaultAnswer(engine, operation, wishes));
    if (reply.frames !== undefined || wishes.options.generator.seed === RANDOM_SEED) return reply;
    const repeatable = this.#options.sharesBodies ? withTemplate(reply) : reply;
    this.#cache.add(operation, key, repeatable);
    return repeatable;
  }

  /** For most requests this is just `Accept`, which cannot hold the line break that starts any other key. */
  #cacheKey({ options, accept = "", steering, asksForStream }: Wishes): string {
    if (options === this.#options && steering === NO_STEERING && !asksForStream) return accept;
    const { status, example, dynamic } = steering;
    return `\n${JSON.stringify([accept, options.generator, status?.value, example?.value, dynamic, asksForStream])}`;
  }

  #send({ checked, controls, arrivedAt }: Arrival, reply: Reply, diagnostics: readonly Diagnostic[]): Response {
    const { limits, rejectOnSdkError, stream } = controls.options;
    const { status, frames, template } = reply;
    const isHead = checked.request.method === "HEAD";
    let { headers } = reply;
    if (diagnostics.length > 0) headers = { ...headers, ...verdictHeaders(diagnostics, limits) };
    if (controls.usesMode || !rejectOnSdkError) {
      headers = { ...headers, "x-steady-mode": rejectOnSdkError ? "strict" : "relaxed" };
    }
    if (isHead && reply.body !== undefined) {
      headers = { ...headers, "content-length": String(new Blob([reply.body]).size) };
    }

    const responseBody = isHead || reply.body?.length === 0 ? undefined : reply.body;
    const durationMs = performance.now() - arrivedAt;
    this.#observe({ checked, status, diagnostics, responseHeaders: headers, responseBody, durationMs });
    if (template !== undefined && headers === reply.headers) return template.clone();
    const body = frames === undefined || isHead ? responseBody : pacedStream(frames, stream.intervalMs);
    const response = new Response(body, { status, headers });
    reply.cookies?.forEach((cookie) => response.headers.append("set-cookie", cookie));
    return response;
  }
}

function refusalOf({ operation, refusal, allowedMethods, diagnostics }: CheckedRequest): Reply {
  if (operation !== undefined) return jsonReply(refusal ?? 400, rejectionBody(VALIDATION_FAILED, diagnostics));
  const headers = refusal === 405 ? { allow: forHeader(allowedMethods.join(", ")) } : undefined;
  return jsonReply(refusal ?? 404, unroutedBody(diagnostics, allowedMethods), headers);
}

/** How SDKs ask for a stream. A form that does not declare the field leaves it as text. */
function asksForStream({ body }: CheckedRequest): boolean {
  return isJsonObject(body?.value) && (body.value.stream === true || body.value.stream === "true");
}
