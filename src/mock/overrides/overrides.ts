import { type Json, type JsonObject, Random, stringifyJson } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { kindOf } from "../../contract/media_type.ts";
import { mayHaveBody } from "../../contract/status.ts";
import { describeLimit, limitAdvice } from "../../diagnostics/limit.ts";
import { pause } from "../../duration.ts";
import type { Limits } from "../../limits.ts";
import { type Answer, type Content, DROPPED } from "../answer.ts";
import type { Call } from "../call.ts";
import type { Next, Step } from "../chain.ts";
import { ControlError } from "../control_error.ts";
import { defaultAnswer } from "../default_answer.ts";
import { statusAnswer } from "../status_answer.ts";
import { ANY_OPERATION, type Override, steeringOf } from "./override.ts";

/** An override in force. */
export interface ActiveOverride {
  readonly id: string;
  /** Absent when it acts in every namespace. */
  readonly namespace: string | undefined;
  readonly override: Override;
  /** How often it has acted. */
  readonly used: number;
}

interface Entry extends ActiveOverride {
  readonly random: Random;
  readonly bytes: number;
  used: number;
}

/** The overrides in force, as a step of the chain. */
export class Overrides implements Step {
  readonly #limits: Limits;
  #entries: Entry[] = [];
  #added = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Throws `ControlError` past a limit. */
  add(override: Override, namespace: string | undefined): ActiveOverride {
    const bytes = stringifyJson(override.written).length;
    const total = this.#entries.reduce((sum, entry) => sum + entry.bytes, bytes);
    for (const [limit, amount] of [["overrides", this.#entries.length + 1], ["stateBytes", total]] as const) {
      if (amount <= this.#limits[limit]) continue;
      const message = `the overrides would pass ${describeLimit(limit, this.#limits[limit])}`;
      throw new ControlError(message, `remove some; ${limitAdvice(limit)}`);
    }
    const entry = { id: String(++this.#added), namespace, override, used: 0, random: new Random(override.seed), bytes };
    this.#entries.push(entry);
    return entry;
  }

  /** Those of one namespace, or all, oldest first. */
  list(namespace?: string): ActiveOverride[] {
    return this.#entries.filter((entry) => namespace === undefined || entry.namespace === namespace);
  }

  /** Tells whether there was one with this id. */
  remove(id: string): boolean {
    const before = this.#entries.length;
    this.#entries = this.#entries.filter((entry) => entry.id !== id);
    return this.#entries.length < before;
  }

  /** Removes those of one namespace, or all. */
  clear(namespace?: string): void {
    this.#entries = this.#entries.filter((entry) => namespace !== undefined && entry.namespace !== namespace);
  }

  concerns(operation: Operation): boolean {
    return this.#entries.some(({ override }) => covers(override, operation));
  }

  async answer(call: Call, next: Next): Promise<Answer> {
    const override = this.#take(call);
    if (override === undefined) return await next();
    if (override.delayMs > 0) await pause(override.delayMs);
    if (override.drop) return DROPPED;
    const { status, example, body } = override;
    const replaces = status !== undefined || example !== undefined || body !== undefined;
    return withHeaders(replaces ? replacement(override, call) : await next(), override.headers);
  }

  /** Those with `times` play in the order in which they came. Of the others, the newest wins. */
  #take({ operation, namespace }: Call): Override | undefined {
    const fitting = this.#entries.filter((entry) =>
      covers(entry.override, operation) && (entry.namespace ?? namespace) === namespace
    );
    const counted = fitting.filter(({ override }) => override.times !== undefined);
    const lasting = fitting.filter(({ override }) => override.times === undefined).reverse();
    const entry = [...counted, ...lasting].find(({ override, random }) => random.next() < override.rate);
    if (entry !== undefined && ++entry.used === entry.override.times) this.remove(entry.id);
    return entry?.override;
  }
}

/** An override as the control routes show it. */
export function overrideToJson({ id, namespace, override, used }: ActiveOverride): JsonObject {
  return { id, ...override.written, ...namespace !== undefined && { namespace }, used };
}

function covers(override: Override, { name }: Operation): boolean {
  return override.operation === ANY_OPERATION || override.operation === name;
}

function replacement(override: Override, call: Call): Answer {
  const { status, example, body, headers } = override;
  const answer = status !== undefined && example === undefined
    ? statusAnswer(call, status, `status ${status}, as an override asked`)
    : defaultAnswer(call.spec.schemas, call.operation, { ...call.wishes, steering: steeringOf(override) });
  if (body === undefined) return answer;
  const content = contentWith(body, headers["content-type"], answer.content);
  return { ...answer, status: mayHaveBody(answer.status) ? answer.status : 200, content };
}

/** Text goes out as it is under any type but JSON, and under that too once the override names it: JSON can be broken. */
function contentWith(body: Json, named: string | undefined, usual: Content | undefined): Content {
  const takesIt = typeof body === "string" || usual?.kind === "value";
  const mediaType = named ?? (takesIt ? usual?.mediaType : undefined) ?? "application/json";
  if (typeof body === "string" && (named !== undefined || kindOf(mediaType) !== "json")) {
    return { kind: "serialized", mediaType, body };
  }
  return { kind: "value", mediaType, value: body, declared: usual?.kind === "value" ? usual.declared : undefined };
}

function withHeaders(answer: Answer, headers: Override["headers"]): Answer {
  const { content } = answer;
  const mediaType = headers["content-type"];
  return {
    ...answer,
    headers: { ...answer.headers, ...headers },
    content: content === undefined || mediaType === undefined ? content : { ...content, mediaType },
  };
}
