import type { Operation } from "@steadfast/openapi";
import type { Reply } from "./reply.ts";

/** A generous guess at what the objects around one reply take, so that empty ones count too. */
const ENTRY_OVERHEAD_BYTES = 2048;

/** Encoded answers by operation and by whatever else chose them, within a budget of bytes. */
export class AnswerCache {
  readonly #replies = new Map<Operation, Map<string, Reply>>();
  readonly #budget: number;
  #bytes = 0;
  #size = 0;

  constructor(budgetBytes: number) {
    this.#budget = budgetBytes;
  }

  get size(): number {
    return this.#size;
  }

  get(operation: Operation, key: string): Reply | undefined {
    return this.#replies.get(operation)?.get(key);
  }

  /** A full cache starts afresh: any answer can be made again, and a hit then has no order of use to keep. */
  add(operation: Operation, key: string, reply: Reply): void {
    const text = key + Object.entries(reply.headers).join();
    const bytes = ENTRY_OVERHEAD_BYTES + 2 * (text.length + (reply.body?.length ?? 0));
    if (bytes > this.#budget) return;
    if (this.#bytes + bytes > this.#budget) {
      this.#replies.clear();
      this.#bytes = this.#size = 0;
    }
    const byKey = this.#replies.get(operation) ?? new Map<string, Reply>();
    this.#replies.set(operation, byKey.set(key, reply));
    this.#bytes += bytes;
    this.#size++;
  }
}
