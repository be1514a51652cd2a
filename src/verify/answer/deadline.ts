import { BrokenOffError } from "../../contract/body/read.ts";

/** The time that one exchange may take. It holds even for a `fetch` that ignores its signal. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #ended: Promise<undefined>;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(milliseconds: number) {
    this.#ended = new Promise((resolve) => this.signal.addEventListener("abort", () => resolve(undefined)));
    this.restart(milliseconds);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get hasPassed(): boolean {
    return this.signal.aborted;
  }

  restart(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.end(), milliseconds);
  }

  /** Gives up on whatever is still under way, and closes its connection. */
  end(): void {
    clearTimeout(this.#timer);
    this.#controller.abort();
  }

  /** The value, or `undefined` if the time runs out first. */
  race<Value>(work: Promise<Value>): Promise<Value | undefined> {
    return Promise.race([work, this.#ended]);
  }

  /** A body that is let go of at the end, and whose reader gets a `BrokenOffError` then or if the connection fails. */
  guard(body: ReadableStream<Uint8Array> | null): ReadableStream<Uint8Array> {
    const reader = body?.getReader();
    // A stream that has already failed refuses to be cancelled, which is as good.
    this.#ended.then(() => Promise.allSettled([reader?.cancel()]));
    return new ReadableStream({
      pull: async (controller) => {
        const next = await reader?.read().catch((cause) => {
          throw new BrokenOffError("the body broke off", { cause });
        });
        if (this.hasPassed) throw new BrokenOffError("the time ran out");
        if (next === undefined || next.done) controller.close();
        else controller.enqueue(next.value);
      },
    }, { highWaterMark: 0 });
  }
}
