import { isJsonObject } from "@steadfast/json-schema";
import { declaredResponse } from "../../contract/status.ts";
import { statusText } from "../../contract/status_text.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { copyAsJson } from "../../library/json.ts";
import type { Answer } from "../answer.ts";
import type { Call } from "../call.ts";
import type { Next } from "../chain.ts";
import { chooseResponse } from "../choose_response.ts";
import { declaredHeaders } from "../declared_headers.ts";
import { defaultAnswer } from "../default_answer.ts";
import { Generation } from "../generation.ts";
import type { State } from "../state/store.ts";
import { statusAnswer } from "../status_answer.ts";
import { Unanswerable } from "../unanswerable.ts";
import { fromHandlerAnswer, mediaTypeFor, toHandlerAnswer } from "./answers.ts";
import { checkAnswer } from "./check_answer.ts";
import { HandlersError } from "./handlers_error.ts";
import type { UserFunction } from "./module.ts";
import { readReply, readStatus, type Reply } from "./reply.ts";
import type { AnswerChoice, HandlerAnswer, HandlerContext } from "./types.ts";

/** A middleware or a handler, and what a diagnostic calls it. */
export interface Layer {
  readonly name: string;
  readonly run: UserFunction;
}

/** One request on its way through the middleware and the handler. */
export class Handling {
  /** The layer that failed, or else the innermost that has been entered. */
  suspect: string;
  readonly #call: Call;
  readonly #layers: readonly Layer[];
  readonly #next: Next;
  readonly #context: HandlerContext;
  /** The spec's answers that handlers have been given. A fault that these have already is not the handlers'. */
  readonly #bases: Answer[] = [];
  #usual: Promise<Answer> | undefined;
  #failure: unknown;

  constructor(call: Call, layers: readonly Layer[], state: State, next: Next) {
    const { operation, namespace, checked: { request, parameters, body } } = call;
    this.suspect = layers[0]?.name ?? "";
    this.#call = call;
    this.#layers = layers;
    this.#next = next;
    // Copies, so that the log and the state see the request as it came.
    const { path: params, query, header: headerParams, cookie: cookies } = structuredClone(parameters);
    this.#context = {
      request: {
        method: request.method,
        url: request.url,
        operation: operation.name,
        operationId: operation.operationId,
        params,
        query,
        headerParams,
        cookies,
        headers: request.headers,
        body: structuredClone(body?.value),
        bytes: body?.bytes,
      },
      state,
      namespace,
      locals: {},
      defaultAnswer: (choice) => this.#defaultAnswer(choice),
    };
  }

  /** The answer, and the ways in which the user's code has made it break the spec. Throws what that code throws. */
  async run(): Promise<{ answer: Answer; faults: Diagnostic[] }> {
    const answer = fromHandlerAnswer(await this.#enter(0), this.#call);
    const found = await checkAnswer(answer, this.#call);
    if (found.length === 0) return { answer, faults: [] };
    const inherited = (await Promise.all(this.#bases.map((base) => checkAnswer(base, this.#call)))).flat();
    const isOwn = ({ code, message }: Diagnostic): boolean =>
      !inherited.some((other) => other.code === code && other.message === message);
    return { answer, faults: found.filter(isOwn) };
  }

  async #enter(index: number): Promise<HandlerAnswer> {
    const layer = this.#layers[index];
    if (layer === undefined) return await this.#defaultAnswer();
    let rest: Promise<HandlerAnswer> | undefined;
    const next = (): Promise<HandlerAnswer> => rest ??= this.#enter(index + 1);
    this.suspect = layer.name;
    try {
      // An answer that was changed in place and not returned counts all the same.
      const result = await layer.run(this.#context, next) ?? await next();
      return await this.#complete(await readReply(result, this.#call.wishes.options.limits), next);
    } catch (error) {
      if (error !== this.#failure) this.suspect = layer.name;
      throw this.#failure = error;
    }
  }

  /** Fills in what a reply leaves out. Only one that has neither a status nor a body needs the later layers. */
  async #complete(reply: Reply, next: () => Promise<HandlerAnswer>): Promise<HandlerAnswer> {
    const { status } = reply;
    let base: HandlerAnswer;
    if ("body" in reply) base = this.#around(reply.body, status);
    else base = status === undefined ? await next() : this.#adopt(statusAnswer(this.#call, status, statusText(status)));
    const headers = [...new Map([...Object.entries(base.headers), ...reply.headers])];
    return {
      ...base,
      headers: Object.fromEntries(headers.flatMap(([name, value]) => value === null ? [] : [[name, value]])),
      contentType: reply.contentType ?? base.contentType,
    };
  }

  #around(body: HandlerAnswer["body"], given: number | undefined): HandlerAnswer {
    const { spec, operation, wishes } = this.#call;
    const status = given ?? chooseResponse(operation, {}).status;
    const declared = declaredResponse(operation, status)?.headers ?? [];
    const headers = declaredHeaders(declared, status, new Generation(spec.schemas, wishes.options, true));
    return { status, headers, contentType: body === undefined ? body : mediaTypeFor(body, status, this.#call), body };
  }

  async #defaultAnswer({ status, example, fields }: AnswerChoice = {}): Promise<HandlerAnswer> {
    const answer = status === undefined && example === undefined
      ? toHandlerAnswer(await (this.#usual ??= Promise.resolve(this.#next()).then((usual) => this.#keep(usual))))
      : this.#adopt(this.#chosenAnswer(status, example));
    if (fields === undefined) return answer;
    const { body } = answer;
    if (body instanceof Uint8Array || !isJsonObject(body)) {
      throw new HandlersError(`\`fields\` cannot be set, because the ${answer.status} answer's body is no object`);
    }
    return { ...answer, body: copyAsJson({ ...body, ...fields }) };
  }

  #chosenAnswer(status: number | undefined, example: string | undefined): Answer {
    const { spec, operation, wishes } = this.#call;
    const steering = {
      status: status === undefined ? undefined : { value: readStatus(status), path: "status" },
      example: example === undefined ? undefined : { value: String(example), path: "example" },
    };
    try {
      return defaultAnswer(spec.schemas, operation, { ...wishes, steering });
    } catch (error) {
      // It is the handler that asks for what the spec lacks, not the request.
      throw error instanceof Unanswerable ? new HandlersError(error.message, error.diagnostic.help) : error;
    }
  }

  #adopt(answer: Answer): HandlerAnswer {
    return toHandlerAnswer(this.#keep(answer));
  }

  /** Notes one of the spec's answers, in a form that can be read again. */
  #keep(answer: Answer): Answer {
    const { content } = answer;
    const kept = content?.kind === "stream"
      ? { ...answer, content: { ...content, frames: [...content.frames] } }
      : answer;
    this.#bases.push(kept);
    return kept;
  }
}
