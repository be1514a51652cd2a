import type { Operation, Spec } from "@steadfast/openapi";
import { isSequence } from "../contract/body/sequence.ts";
import { kindOf } from "../contract/media_type.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type Call, classify, faultsOfRefusal, isError, isSuccess, openAccess } from "./answer/classify.ts";
import type { Client, Failure } from "./answer/client.ts";
import type { Answer } from "./answer/read.ts";
import { tryKeys } from "./key_trial.ts";
import type { Knowledge } from "./knowledge/knowledge.ts";
import type { Redactor } from "./redact.ts";
import { type Draft, isSafe } from "./request/draft.ts";
import { type Drafter, successContent, type Wishes } from "./request/drafter.ts";
import type { OperationResult } from "./result.ts";
import type { Target } from "./target.ts";

/** The parts that one run is made of. */
export interface Parts {
  readonly spec: Spec;
  /** Those that the filters let through. */
  readonly operations: readonly Operation[];
  readonly target: Target;
  readonly redactor: Redactor;
  readonly knowledge: Knowledge;
  readonly drafter: Drafter;
  readonly client: Client;
}

/** An operation's result, without its name. */
export type Finding = Omit<OperationResult, "operation" | "operationId">;

/** Adds what a further request showed. If the first conformed and this one shows a fault, the fault counts. */
export function combine(first: Finding, further: Finding): Finding {
  const isWorse = first.outcome === "conforms" && further.diagnostics.some(isError);
  const isNew = ({ code, message }: Diagnostic): boolean =>
    !first.diagnostics.some((known) => known.code === code && known.message === message);
  return { ...isWorse ? further : first, diagnostics: [...first.diagnostics, ...further.diagnostics.filter(isNew)] };
}

/** Sends the requests that one operation calls for, and says what they showed. */
export class Examiner {
  readonly #parts: Parts;
  readonly #probesSecurity: boolean;

  constructor(parts: Parts, probesSecurity: boolean) {
    this.#parts = parts;
    this.#probesSecurity = probesSecurity;
  }

  /** Its usual request, the same without credentials, and one for a stream that it offers besides. */
  async examine(operation: Operation): Promise<Finding> {
    const { drafter, client, target } = this.#parts;
    const draft = await drafter.draft(operation);
    if ("skip" in draft) return this.#skipped(draft.skip);
    const call = this.#callOf(operation, draft);
    const { security, method } = operation;
    const probes = this.#probesSecurity && security.length > 0 && security.every(({ length }) => length > 0);
    // A write that gets through without credentials has been done, and must not be done again. So that try goes first.
    let anonymous = probes && !isSafe(method) ? await client.send(operation, draft, false) : undefined;
    const isDone = anonymous !== undefined && (!target.hasCredentials || !isRefusal(anonymous));
    const reply = anonymous !== undefined && isDone ? anonymous : await client.send(operation, draft, true);
    if (probes && anonymous === undefined && "status" in reply) {
      anonymous = target.hasCredentials ? await client.send(operation, draft, false) : reply;
    }

    let finding = await this.#judge(call, reply);
    if (anonymous !== undefined && "status" in anonymous) {
      finding = this.#withAnonymous(finding, call, anonymous, reply);
    }
    const [usual, ...others] = successContent(operation);
    const stream = others.find(({ name }) => name !== usual?.name && isSequence(kindOf(name)));
    if (stream === undefined || !isSafe(method) || !isSuccess(reply)) return finding;
    return combine(finding, await this.sendOnce(operation, { accept: stream }));
  }

  /** One request with credentials. */
  async sendOnce(operation: Operation, wishes?: Wishes): Promise<Finding> {
    const { drafter, client } = this.#parts;
    const draft = await drafter.draft(operation, wishes);
    if ("skip" in draft) return this.#skipped(draft.skip);
    return await this.#judge(this.#callOf(operation, draft), await client.send(operation, draft, true));
  }

  #skipped(reason: string): Finding {
    return { outcome: "skipped", reason: this.#parts.redactor.text(reason), diagnostics: [] };
  }

  #callOf(operation: Operation, draft: Draft): Call {
    return { ...this.#parts, operation, draft, placement: this.#parts.knowledge.resources.placementOf(operation) };
  }

  async #judge(call: Call, reply: Answer | Failure): Promise<Finding> {
    const { operation, draft, redactor } = call;
    if ("status" in reply && isSuccess(reply)) {
      await tryKeys(this.#parts, operation, draft, reply);
      this.#parts.knowledge.learn(operation, draft, reply);
    }
    const { outcome, reason, diagnostics } = classify(call, reply);
    return {
      outcome,
      reason: reason && redactor.text(reason),
      request: requestLineOf(call),
      status: "status" in reply ? reply.status : undefined,
      diagnostics: diagnostics.map((diagnostic) => explained(diagnostic, call, reply, "")),
    };
  }

  #withAnonymous(finding: Finding, call: Call, anonymous: Answer, reply: Answer | Failure): Finding {
    const isDenial = anonymous !== reply && (anonymous.status === 401 || anonymous.status === 403);
    const found = isSuccess(anonymous) ? [openAccess(call, anonymous)] : isDenial ? faultsOfRefusal(anonymous) : [];
    const diagnostics = found.map((diagnostic) => explained(diagnostic, call, anonymous, " without credentials"));
    const combined = combine(finding, { ...finding, diagnostics });
    return diagnostics.some(isError) ? { ...combined, outcome: "breaks-contract", reason: undefined } : combined;
  }
}

/** A request that got no answer may still have been carried out. */
function isRefusal(reply: Answer | Failure): boolean {
  return "status" in reply && !isSuccess(reply);
}

function requestLineOf({ draft, redactor }: Call): string {
  return `${draft.method} ${redactor.foreignText(draft.target)}`;
}

/** A finding as it may be shown: with the request that led to it, and without credentials. */
function explained(diagnostic: Diagnostic, call: Call, reply: Answer | Failure, manner: string): Diagnostic {
  const sent = `sent \`${requestLineOf(call)}\`${manner}${"status" in reply ? `, answered ${reply.status}` : ""}`;
  return call.redactor.diagnostic({ ...diagnostic, notes: [sent, ...diagnostic.notes ?? []] });
}
