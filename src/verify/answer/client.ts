import { isError } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { BrokenOffError } from "../../contract/body/read.ts";
import type { Pace, VerifyOptions } from "../options.ts";
import type { Draft } from "../request/draft.ts";
import type { Target } from "../target.ts";
import { Deadline } from "./deadline.ts";
import { type Answer, readAnswer, type Reading } from "./read.ts";

/** Why there is no answer. */
export interface Failure {
  readonly failure: string;
}

const MOST_RETRIES = 3;
/** After a 429 that does not say how long to wait; doubled each time. */
const FIRST_BACKOFF_MS = 1000;
/** After this many requests in a row without a usable answer, waiting for each of the rest would only waste time. */
const MOST_FAILURES_IN_A_ROW = 8;

/** Sends drafts to the target, each within its time, and waits when the API asks for that. */
export class Client {
  /** How each of the latest requests failed, since the last that did not. */
  #failures: readonly ("silent" | "busy")[] = [];
  readonly #target: Target;
  readonly #reading: Reading;
  readonly #pace: Pace;
  readonly #fetch: NonNullable<VerifyOptions["fetch"]>;
  readonly #interruption: AbortSignal | undefined;
  /** A rate limit holds for the whole run, so one request's wait is everyone's. */
  #notBefore = 0;

  constructor(target: Target, reading: Reading, pace: Pace, { fetch: send = fetch, signal }: VerifyOptions) {
    this.#target = target;
    this.#reading = reading;
    this.#pace = pace;
    this.#fetch = (request) => send(request);
    this.#interruption = signal;
  }

  /** Set once the API has for some time given no answer, or only refusals to come back later. */
  get outage(): "silent" | "busy" | undefined {
    return this.#failures.length >= MOST_FAILURES_IN_A_ROW ? this.#failures.at(-1) : undefined;
  }

  async send(operation: Operation, draft: Draft, withCredentials: boolean): Promise<Answer | Failure> {
    for (let retries = 0, waited = 0;; retries++) {
      await this.#pause(this.#notBefore - Date.now());
      const reply = await this.#sendOnce(operation, draft, withCredentials);
      const wait = "failure" in reply ? undefined : waitAskedBy(reply, retries);
      const givesUp = retries === MOST_RETRIES || this.#interruption?.aborted;
      if (wait === undefined || givesUp || (waited += wait) > this.#pace.retryWait) {
        const failure = "failure" in reply ? "silent" : wait === undefined ? undefined : "busy";
        this.#failures = failure === undefined ? [] : [...this.#failures, failure];
        return reply;
      }
      this.#notBefore = Math.max(this.#notBefore, Date.now() + wait);
    }
  }

  async #sendOnce(operation: Operation, draft: Draft, withCredentials: boolean): Promise<Answer | Failure> {
    const { timeout } = this.#pace;
    const deadline = new Deadline(timeout);
    try {
      const response = await deadline.race(
        this.#connect(this.#target.requestFor(draft, withCredentials, deadline.signal)),
      );
      if (response === undefined || deadline.hasPassed) return { failure: `no answer within ${timeout} ms` };
      return "failure" in response ? response : await readAnswer(operation, response, deadline, this.#reading);
    } catch (error) {
      if (!(error instanceof BrokenOffError)) throw error;
      return { failure: deadline.hasPassed ? `the answer did not end within ${timeout} ms` : "the answer broke off" };
    } finally {
      deadline.end();
    }
  }

  /** Runtimes, and a `fetch` of the user's, fail with errors of any class. */
  async #connect(request: Request): Promise<Response | Failure> {
    try {
      return await this.#fetch(request);
    } catch (error) {
      if (!isError(error)) throw error;
      return { failure: `the connection failed: ${rootCauseOf(error)}` };
    }
  }

  #pause(milliseconds: number): Promise<void> | undefined {
    if (milliseconds <= 0 || this.#interruption?.aborted) return undefined;
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#interruption?.removeEventListener("abort", wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      this.#interruption?.addEventListener("abort", wake);
    });
  }
}

/** The milliseconds to wait before trying again, if the answer asks for another try. */
function waitAskedBy({ status, headers }: Answer, retries: number): number | undefined {
  if (status !== 429 && status !== 503) return undefined;
  const asked = headers.get("retry-after") ?? "";
  if (/^\d+(?:\.\d+)?$/.test(asked)) return Number(asked) * 1000;
  // The server's own clock is the one that its date goes by.
  const untilDate = Date.parse(asked) - (Date.parse(headers.get("date") ?? "") || Date.now());
  if (!Number.isNaN(untilDate)) return Math.max(0, untilDate);
  return status === 429 ? FIRST_BACKOFF_MS * 2 ** retries : undefined;
}

/** The innermost message, less the URL and the layers that Deno puts before it. */
function rootCauseOf(error: Error): string {
  const inner: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  if (isError(inner)) return rootCauseOf(inner);
  return error.message.replace(/^error sending request.*?\): (?:client error \(\w+\): )?(?:tcp connect error: )?/s, "");
}
