import { pause } from "../duration.ts";
import { UsageError } from "./usage_error.ts";

type Stream = Pick<typeof Deno.stdout, "write" | "isTerminal">;

const RETRY_MS = 5;

/** Standard output or error. Writes keep their order and are never cut short; once the reader is gone they are dropped. */
export class Output {
  readonly #stream: Stream;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(stream: Stream) {
    this.#stream = stream;
  }

  get isTerminal(): boolean {
    return this.#stream.isTerminal();
  }

  /** The terminal's columns, if this is a terminal that knows them. */
  get width(): number | undefined {
    return this.isTerminal && Deno.consoleSize().columns || undefined;
  }

  /** Settles when this text and all before it have been handed to the reader. */
  write(text: string): Promise<void> {
    const written = this.#queue.then(() => this.#writeAll(new TextEncoder().encode(text)));
    this.#queue = Promise.allSettled([written]);
    return written;
  }

  async #writeAll(bytes: Uint8Array): Promise<void> {
    for (let written = 0; written < bytes.length && !this.#closed;) {
      try {
        written += await this.#stream.write(bytes.subarray(written));
      } catch (error) {
        // A parent such as Node may hand over a pipe that does not block.
        if (error instanceof Deno.errors.WouldBlock) await pause(RETRY_MS);
        else if (error instanceof Deno.errors.BrokenPipe || error instanceof Deno.errors.ConnectionReset) {
          this.#closed = true;
        } else if (error instanceof Error && "code" in error) throw new UsageError(`cannot write: ${error.message}`);
        else throw error;
      }
    }
  }
}

export const stdout: Output = new Output(Deno.stdout);
export const stderr: Output = new Output(Deno.stderr);

/** How to render text for a stream: in colour only on a terminal, and there not under `NO_COLOR` or `--no-color`. */
export function textOptionsFor(output: Output, noColor: boolean): { color: boolean; width: number | undefined } {
  const wanted = !noColor && !Deno.env.get("NO_COLOR") && Deno.env.get("TERM") !== "dumb";
  return { color: wanted && output.isTerminal, width: output.width };
}
