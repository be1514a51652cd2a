import { pause } from "../../duration.ts";

/** Takes some of the bytes and says how many, as `Deno.stdout` does. */
export interface Sink {
  write(bytes: Uint8Array): Promise<number>;
}

/** Characters gathered into one write. */
const BATCH_LENGTH = 64 * 1024;
/** How long lines are gathered after a write. The first line after a quiet spell goes out at once. */
const BATCH_MS = 10;
/** How long `close` waits for the backlog, and then again for the last words. */
const PATIENCE_MS = 1000;
const NEWLINE = 0x0a;

const encoder = new TextEncoder();

/** Writes lines in batches, without ever making the caller wait. What a slow reader has no room for is dropped. */
export class BatchWriter {
  readonly #sink: Sink;
  readonly #maxBytes: number;
  readonly #describeGap: (lines: number) => string;
  #gathered = "";
  #queue: Uint8Array[] = [];
  #queuedBytes = 0;
  /** What is left of the batch that is being written. */
  #unsent: Uint8Array = new Uint8Array();
  #draining: Promise<void> | undefined;
  /** Lines dropped since the log last said so. */
  #gap = 0;
  #isBroken = false;
  #isClosed = false;

  /** `describeGap` gives the line that stands in the log for those that were dropped. */
  constructor(sink: Sink, maxBytes: number, describeGap: (lines: number) => string) {
    this.#sink = sink;
    this.#maxBytes = maxBytes;
    this.#describeGap = describeGap;
  }

  /** Takes whole lines, each with its line feed. */
  write(text: string): void {
    if (this.#isClosed) return;
    if (this.#isBroken || this.#gap > 0 || this.#queuedBytes >= this.#maxBytes) {
      this.#gap += text.split("\n").length - 1;
      return;
    }
    this.#gathered += text;
    if (this.#gathered.length >= BATCH_LENGTH) this.#enqueue();
    this.#draining ??= this.#drain();
  }

  /** Writes what is left and then `lastWords`, without waiting long. Gives the lines lost without the log saying so. */
  async close(lastWords: string): Promise<number> {
    this.#isClosed = true;
    this.#enqueue();
    if (!await this.#drainsSoon()) this.#dropQueued();
    const atRisk = this.#gap + countLines(this.#unsent) + countLines(encoder.encode(lastWords));
    this.#gathered = this.#takeGapNotice() + lastWords;
    this.#enqueue();
    this.#draining ??= this.#drain();
    return await this.#drainsSoon() && !this.#isBroken ? 0 : atRisk;
  }

  #enqueue(): void {
    if (this.#gathered === "") return;
    const bytes = encoder.encode(this.#gathered);
    this.#gathered = "";
    this.#queue.push(bytes);
    this.#queuedBytes += bytes.length;
  }

  async #drain(): Promise<void> {
    do {
      this.#enqueue();
      for (let bytes = this.#queue.shift(); bytes !== undefined; bytes = this.#queue.shift()) {
        this.#queuedBytes -= bytes.length;
        await this.#send(bytes);
      }
      if (!this.#isBroken) this.#gathered += this.#takeGapNotice();
      await pause(this.#isClosed ? 0 : BATCH_MS);
    } while (this.#gathered !== "" || this.#queue.length > 0);
    this.#draining = undefined;
  }

  async #send(bytes: Uint8Array): Promise<void> {
    this.#unsent = bytes;
    while (this.#unsent.length > 0 && !this.#isBroken) {
      try {
        this.#unsent = this.#unsent.subarray(await this.#sink.write(this.#unsent));
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        // A full pipe in non-blocking mode will have room again; a closed pipe or a full disk is the log's end.
        if (error.name === "WouldBlock" || ("code" in error && error.code === "EAGAIN")) await pause(BATCH_MS);
        else this.#isBroken = true;
      }
    }
    this.#gap += countLines(this.#unsent);
    this.#unsent = new Uint8Array();
  }

  #dropQueued(): void {
    for (const bytes of this.#queue) this.#gap += countLines(bytes);
    this.#queue = [];
    this.#queuedBytes = 0;
  }

  #takeGapNotice(): string {
    const lines = this.#gap;
    this.#gap = 0;
    return lines === 0 ? "" : this.#describeGap(lines);
  }

  #drainsSoon(): Promise<boolean> {
    return settlesWithin(this.#draining ?? Promise.resolve(), PATIENCE_MS);
  }
}

/** Whether a piece of work ends in time. It is not cancelled if it does not. */
export function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, false);
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}

function countLines(bytes: Uint8Array): number {
  let lines = 0;
  for (let at = bytes.indexOf(NEWLINE); at !== -1; at = bytes.indexOf(NEWLINE, at + 1)) lines++;
  return lines;
}
