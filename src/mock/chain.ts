import type { Operation } from "@steadfast/openapi";
import type { Answer } from "./answer.ts";
import type { Call } from "./call.ts";
import type { Forwarder } from "./forwarder.ts";

/** The places in the chain, in the order in which a request passes them. The default answer comes after the last. */
const STAGES = ["security", "overrides", "handlers", "state"] as const;

export type Stage = typeof STAGES[number];

/** The answer of the rest of the chain. Each call runs that rest again. */
export type Next = () => Answer | Promise<Answer>;

/** Something that stands between a checked request and its default answer. */
export interface Step {
  /** Whether it also sees requests that are about to be rejected. For those, `next` gives the 400. */
  readonly seesRejected?: boolean;
  /** Whether it has anything to do with an operation. One that no step concerns is answered from the cache. */
  concerns(operation: Operation): boolean;
  /** Answers, or passes the call on. Throwing `Unanswerable` gives a 400. */
  answer(call: Call, next: Next): Answer | Promise<Answer>;
}

const BEFORE_FORWARDING = STAGES.slice(0, STAGES.indexOf("handlers"));
const NO_STEPS: readonly Step[] = [];

/** The steps in force. It outlives a reload of the spec, so a step reads the spec from each call. */
export class Chain {
  /** For the requests that it takes, it stands in for the handlers, the state and the default answer. */
  forwarder: Forwarder | undefined;
  readonly #byStage = new Map<Stage, Step>();
  #steps = NO_STEPS;

  /** Puts a step in its place, or empties that place. */
  set(stage: Stage, step: Step | undefined): void {
    if (step === undefined) this.#byStage.delete(stage);
    else this.#byStage.set(stage, step);
    this.#steps = this.#stepsAt(STAGES);
  }

  /** The steps that a request for an operation passes, in order. */
  stepsFor(operation: Operation, isRejected: boolean, isForwarded = false): readonly Step[] {
    if (this.#steps.length === 0) return NO_STEPS;
    const steps = isForwarded ? this.#stepsAt(BEFORE_FORWARDING) : this.#steps;
    return steps.filter((step) => (!isRejected || step.seesRejected) && step.concerns(operation));
  }

  #stepsAt(stages: readonly Stage[]): Step[] {
    return stages.flatMap((stage) => this.#byStage.get(stage) ?? []);
  }
}

/** Passes a call through steps, with `last` as the end of the chain. */
export async function runSteps(steps: readonly Step[], call: Call, last: Next): Promise<Answer> {
  const from = (index: number): Answer | Promise<Answer> => steps[index]?.answer(call, () => from(index + 1)) ?? last();
  return await from(0);
}
