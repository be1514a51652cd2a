import { forTerminal } from "../../diagnostics/escape.ts";
import { painter } from "../../diagnostics/style.ts";
import { cutToWidth } from "../../diagnostics/text_width.ts";
import type { OperationResult } from "../../verify/result.ts";
import type { Output } from "../output.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal that says how far a run is. The clock in it shows that a wait is no hang. */
export class Progress {
  readonly #output: Output;
  readonly #color: boolean;
  readonly #startedAt = Date.now();
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MS);
  #state = { done: 0, total: 0, failing: 0, last: "" };

  constructor(output: Output, color: boolean) {
    this.#output = output;
    this.#color = color;
  }

  update({ operation, diagnostics }: OperationResult, done: number, total: number): void {
    const fails = diagnostics.some(({ severity }) => severity === "error");
    this.#state = { done, total, failing: this.#state.failing + Number(fails), last: operation };
  }

  /** Takes the line away again. */
  end(): Promise<void> {
    clearInterval(this.#timer);
    return this.#output.write(CLEAR_LINE);
  }

  #draw(): void {
    const { done, total, failing, last } = this.#state;
    // A line that wraps cannot be drawn over.
    const width = (this.#output.width ?? 80) - 1;
    const length = Math.min(BAR_WIDTH, Math.floor(width / 3));
    const filled = total === 0 ? 0 : Math.floor(done / total * length);
    const seconds = `${Math.floor((Date.now() - this.#startedAt) / 1000)}s`;
    const facts = [total > 0 && `${done}/${total}`, failing > 0 && `${failing} failing`, seconds, forTerminal(last)];
    const { red, green, dim } = painter(this.#color);
    const bar = (failing > 0 ? red : green)("█".repeat(filled)) + dim("░".repeat(length - filled));
    this.#output.write(`${CLEAR_LINE}${bar} ${cutToWidth(facts.filter(Boolean).join("  "), width - length - 1)}`);
  }
}
