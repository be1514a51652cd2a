import type { Operation, Spec } from "@steadfast/openapi";
import { DEFAULT_LIMITS } from "../limits.ts";
import { Mask } from "../server/mask.ts";
import { Client } from "./answer/client.ts";
import { conclude } from "./conclude.ts";
import { additionsOf } from "./credentials.ts";
import { combine, Examiner, type Finding, type Parts } from "./examiner.ts";
import { Knowledge } from "./knowledge/knowledge.ts";
import { DEFAULT_PACE, LONGEST_WAIT_MS, type Pace, VerifyOptionError, type VerifyOptions } from "./options.ts";
import { Redactor } from "./redact.ts";
import { Drafter } from "./request/drafter.ts";
import type { OperationResult, VerifyResult } from "./result.ts";
import { schedule, type Wave } from "./schedule.ts";
import { checkParams, selectOperations } from "./select.ts";
import { Target } from "./target.ts";

/**
 * Calls a live API and holds its answers to the spec. Whatever the API does is in the result.
 *
 * @throws {VerifyOptionError} For an option that cannot be used, before any request is sent.
 */
export async function verify(spec: Spec, options: VerifyOptions): Promise<VerifyResult> {
  return await new Run(spec, options).complete();
}

class Run {
  readonly #parts: Parts;
  readonly #options: VerifyOptions;
  readonly #pace: Pace;
  readonly #examiner: Examiner;
  readonly #results = new Map<Operation, OperationResult>();
  #cutShort: string | undefined;

  constructor(spec: Spec, options: VerifyOptions) {
    const limits = { ...DEFAULT_LIMITS, ...options.limits };
    const mask = new Mask(spec);
    const additions = additionsOf(spec, mask, options);
    const target = new Target(options.baseUrl, additions);
    const knowledge = new Knowledge(spec, target);
    const givenSecrets = Object.entries(options.param ?? {})
      .flatMap(([name, value]) => typeof value === "string" && mask.isSecret(name) ? [value] : []);
    checkParams(spec, options);
    this.#options = options;
    this.#pace = paceOf(options);
    this.#parts = {
      spec,
      operations: selectOperations(spec, options),
      target,
      knowledge,
      redactor: new Redactor(mask, [...additions.flatMap(({ secrets }) => secrets), ...givenSecrets]),
      drafter: new Drafter(spec, knowledge, target, options, limits),
      client: new Client(target, { engine: spec.schemas, limits, ...this.#pace }, this.#pace, options),
    };
    this.#examiner = new Examiner(this.#parts, options.probeSecurity ?? true);
  }

  async complete(): Promise<VerifyResult> {
    const { spec, operations, knowledge, drafter, redactor } = this.#parts;
    const { explore, change, remove } = schedule(
      operations,
      knowledge,
      (operation) => this.#options.write ? drafter.bodies.referencesOf(operation) : [],
    );
    for (const wave of explore) await this.#inParallel(wave, (operation) => this.#examine(operation));
    await this.#inParallel(this.#listsToRepeat(), (list) => this.#repeat(list));
    for (const wave of change) await this.#inParallel(wave, (operation) => this.#examine(operation));
    for (const wave of remove) await this.#inParallel(this.#firstOfEach(wave), (first) => this.#removeAll(first, wave));

    return conclude(operations.flatMap((operation) => this.#results.get(operation) ?? []), {
      total: spec.operations.length,
      leftBehind: knowledge.inventory.leftBehind.map((path) => redactor.text(path)),
      cutShort: this.#cutShort,
    });
  }

  async #inParallel(wave: Wave, work: (operation: Operation) => Promise<void>): Promise<void> {
    const queue = wave.values();
    const worker = async (): Promise<void> => {
      for (const operation of queue) await work(operation);
    };
    await Promise.all(Array.from({ length: Math.min(this.#pace.concurrency, wave.length) }, worker));
  }

  async #examine(operation: Operation): Promise<void> {
    const finding = await this.#untried(operation) ?? await this.#examiner.examine(operation);
    const result = { operation: operation.name, operationId: operation.operationId, ...finding };
    this.#results.set(operation, result);
    this.#options.onProgress?.(result, this.#results.size, this.#parts.operations.length);
  }

  /** The result of an operation that would have been sent, had the run not been ended. Deleting always goes on. */
  async #untried(operation: Operation): Promise<Finding | undefined> {
    const { client: { outage }, knowledge, drafter } = this.#parts;
    if (!this.#isEnded() || knowledge.resources.placementOf(operation).role === "remove") return undefined;
    if ("skip" in await drafter.draft(operation)) return undefined;
    const reason = outage === undefined
      ? "it was interrupted"
      : `the API ${outage === "silent" ? "gave no answer" : "asked to come back later"} too many times in a row`;
    this.#cutShort ??= reason;
    return {
      outcome: outage === "silent" ? "unreachable" : "skipped",
      reason: `not tried, as ${reason}`,
      diagnostics: [],
    };
  }

  #isEnded(): boolean {
    return this.#options.signal?.aborted === true || this.#parts.client.outage !== undefined;
  }

  /** A list that was empty showed nothing of its items, and now has one. */
  #listsToRepeat(): Operation[] {
    const { resources, inventory } = this.#parts.knowledge;
    return this.#parts.operations.filter((operation) => {
      const { role, collection } = resources.placementOf(operation);
      return role === "list" && collection !== undefined && this.#results.get(operation)?.outcome === "conforms" &&
        inventory.listedIn(collection).length === 0 && inventory.createdIn(collection).length > 0;
    });
  }

  async #repeat(list: Operation): Promise<void> {
    const first = this.#results.get(list);
    if (first === undefined || this.#isEnded()) return;
    this.#results.set(list, { ...first, ...combine(first, await this.#examiner.sendOnce(list)) });
  }

  /** Several operations may delete from one collection, and must not race for its items. */
  #firstOfEach(wave: Wave): Operation[] {
    return wave.filter((operation) => this.#siblingsOf(operation, wave)[0] === operation);
  }

  #siblingsOf(operation: Operation, wave: Wave): Operation[] {
    const { resources } = this.#parts.knowledge;
    const { collection } = resources.placementOf(operation);
    return collection?.operations.filter((other) => wave.includes(other)) ?? [operation];
  }

  /** Examines a collection's deletions, and then deletes what else the run created in it. */
  async #removeAll(first: Operation, wave: Wave): Promise<void> {
    const { resources, inventory } = this.#parts.knowledge;
    const { collection } = resources.placementOf(first);
    const siblings = this.#siblingsOf(first, wave);
    const further = collection === undefined ? [] : inventory.createdIn(collection).slice(siblings.length);
    for (const operation of siblings) await this.#examine(operation);
    for (const item of further) await this.#examiner.sendOnce(first, { item });
  }
}

function paceOf(options: VerifyOptions): Pace {
  const read = (name: keyof Pace, least: number): number => {
    const value = options[name] ?? DEFAULT_PACE[name];
    if (Number.isInteger(value) && value >= least && value <= LONGEST_WAIT_MS) return value;
    throw new VerifyOptionError(
      `\`${name}\` must be a whole number from ${least} to ${LONGEST_WAIT_MS}, found ${value}`,
    );
  };
  return {
    concurrency: read("concurrency", 1),
    timeout: read("timeout", 1),
    streamTime: read("streamTime", 1),
    retryWait: read("retryWait", 0),
  };
}
