import { settlesWithin } from "../log/batch_writer.ts";
import type { Size } from "./state.ts";

/** To the alternate screen, with no cursor and no wrapping; and back. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[?7h\x1b[?25h\x1b[?1049l";
const CLEAR_LINE = "\x1b[2K";
/** For a terminal that reports no size. */
const USUAL_SIZE: Size = { columns: 80, rows: 24 };
const CLOSE_MS = 1000;
const INPUT_BYTES = 1024;

/** The terminal, taken over from construction until `close`: keys come in raw, and whole screens go out. */
export class Screen {
  /** Settles when the terminal goes away, or a signal would otherwise end the process with it still taken over. */
  readonly lost: Promise<void>;
  #lose = (): void => {};
  #writing: Promise<void> | undefined;

  constructor() {
    this.lost = new Promise((resolve) => this.#lose = resolve);
    if (Deno.build.os !== "windows") {
      for (const signal of ["SIGHUP", "SIGQUIT"] as const) Deno.addSignalListener(signal, () => this.#lose());
    }
    Deno.stdin.setRaw(true);
    this.#write(ENTER);
  }

  get size(): Size {
    try {
      const size = Deno.consoleSize();
      return size.columns > 0 && size.rows > 0 ? size : USUAL_SIZE;
    } catch (error) {
      this.#hangUp(error);
      return USUAL_SIZE;
    }
  }

  /** Whether the terminal is still taking the last screen. */
  get isBusy(): boolean {
    return this.#writing !== undefined;
  }

  paint(lines: readonly string[]): void {
    this.#write(lines.map((line, index) => `\x1b[${index + 1};1H${CLEAR_LINE}${line}`).join(""));
  }

  /** What the user types, until the terminal goes away. */
  async *input(): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    const buffer = new Uint8Array(INPUT_BYTES);
    try {
      for (let length = await Deno.stdin.read(buffer); length !== null; length = await Deno.stdin.read(buffer)) {
        yield decoder.decode(buffer.subarray(0, length), { stream: true });
      }
    } catch (error) {
      this.#hangUp(error);
    }
  }

  async close(): Promise<void> {
    await settlesWithin(this.#write(LEAVE), CLOSE_MS);
    try {
      Deno.stdin.setRaw(false);
    } catch (error) {
      this.#hangUp(error);
    }
  }

  #write(text: string): Promise<void> {
    const writing = (this.#writing ?? Promise.resolve())
      .then(async () => {
        let rest = new TextEncoder().encode(text);
        while (rest.length > 0) rest = rest.subarray(await Deno.stdout.write(rest));
      })
      .catch((error) => this.#hangUp(error))
      .finally(() => {
        if (this.#writing === writing) this.#writing = undefined;
      });
    return this.#writing = writing;
  }

  /** Every use of a terminal fails once it has been closed, with an error that differs from system to system. */
  #hangUp(error: unknown): void {
    if (!(error instanceof Error)) throw error;
    this.#lose();
  }
}
