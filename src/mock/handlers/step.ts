import type { Operation } from "@steadfast/openapi";
import { diagnose } from "../../contract/findings.ts";
import { clip } from "../../diagnostics/wording.ts";
import { type Answer, jsonAnswer } from "../answer.ts";
import type { Call } from "../call.ts";
import type { Next, Step } from "../chain.ts";
import { MOCK_CODES } from "../codes.ts";
import { rejectionBody } from "../report.ts";
import type { Store } from "../state/store.ts";
import { Unanswerable } from "../unanswerable.ts";
import { failureOf, inTime } from "./handlers_error.ts";
import { Handling, type Layer } from "./handling.ts";
import { type CheckedModule, keysOf } from "./module.ts";

/** Runs a module's middleware and handlers for the operations of one spec. */
export class HandlersStep implements Step {
  readonly #module: CheckedModule;
  readonly #store: Store;
  readonly #prefix: string;

  constructor(module: CheckedModule, store: Store, prefix: string) {
    this.#module = module;
    this.#store = store;
    this.#prefix = prefix;
  }

  concerns(operation: Operation): boolean {
    return this.#module.middleware.length > 0 || this.#handlerOf(operation).length > 0;
  }

  async answer(call: Call, next: Next): Promise<Answer> {
    const { operation, namespace, diagnostics, wishes } = call;
    const middleware = this.#module.middleware.map((run, index) => ({ name: `\`middleware[${index}]\``, run }));
    const layers = [...middleware, ...this.#handlerOf(operation)];
    const handling = new Handling(call, layers, this.#store.namespace(namespace), next);
    try {
      const { answer, faults } = await inTime(() => handling.run(), wishes.options.limits.handlerTimeoutMs);
      const origin = `the answer came from ${handling.suspect}`;
      diagnostics.push(...faults.map((fault) => ({ ...fault, notes: [...fault.notes ?? [], origin] })));
      return answer;
    } catch (error) {
      if (error instanceof Unanswerable) throw error;
      const { message, help, frames } = failureOf(error);
      const details = { message: `${handling.suspect} failed: ${message}`, path: "handler", help, notes: frames };
      diagnostics.unshift(diagnose(MOCK_CODES.handlerFailed, details));
      return jsonAnswer(500, rejectionBody("Handler failed", diagnostics));
    }
  }

  #handlerOf(operation: Operation): Layer[] {
    return keysOf(operation, this.#prefix).flatMap((key) => {
      const run = this.#module.handlers.get(key);
      // A handler is last, so it has `defaultAnswer` in place of `next`.
      return run === undefined
        ? []
        : [{ name: `the handler \`${clip(key)}\``, run: (context: unknown) => run(context) }];
    }).slice(0, 1);
  }
}
