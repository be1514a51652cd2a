import type { Operation, Spec } from "@steadfast/openapi";
import { uncheckedResponse, undeclaredStatus } from "../../contract/codes/response.ts";
import { type Details, diagnose } from "../../contract/findings.ts";
import { declaredResponse } from "../../contract/status.ts";
import type { CodeEntry, Diagnostic, Label } from "../../diagnostics/diagnostic.ts";
import { clip, quoteList } from "../../diagnostics/wording.ts";
import type { Placement } from "../../resources/resources.ts";
import { VERIFY_CODES as codes } from "../codes.ts";
import type { Outcome } from "../outcome.ts";
import type { Redactor } from "../redact.ts";
import type { Draft } from "../request/draft.ts";
import type { OperationResult } from "../result.ts";
import type { Target } from "../target.ts";
import type { Failure } from "./client.ts";
import type { Answer } from "./read.ts";

/** How one request came out. */
export type Verdict = Pick<OperationResult, "outcome" | "reason" | "diagnostics">;

/** One request, and what judging its answer needs to know. */
export interface Call {
  readonly spec: Spec;
  readonly target: Target;
  readonly redactor: Redactor;
  readonly operation: Operation;
  readonly placement: Placement;
  readonly draft: Draft;
}

/** The ways to refuse what a request says, which a spec need not declare for them to mean that. */
const REFUSALS = [400, 402, 406, 409, 411, 412, 413, 414, 415, 422, 423, 424, 428];

export function isSuccess(reply: Answer | Failure): boolean {
  return "status" in reply && reply.status >= 200 && reply.status < 300;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Classes the reply to an operation's request. */
export function classify(call: Call, reply: Answer | Failure): Verdict {
  if ("failure" in reply) {
    const finding = findingOf(call, codes.unreachable, { message: reply.failure });
    return { outcome: "unreachable", reason: reply.failure, diagnostics: [finding] };
  }
  const { status } = reply;
  const declared = declaredResponse(call.operation, status)?.status;
  // A router's own 405 says what is allowed. Some specs give the status a meaning of theirs, such as "invalid input".
  if (status === 405 && declared === "405" && !reply.headers.has("allow")) return rejected(call, reply);
  if (status === 405 || status === 501) return missing(call, reply);
  if (status >= 500) return alone("server-error", answered(call, codes.serverFailure, reply, "the API failed"));
  if (status === 410 && declared === "410" && call.draft.madeUp.length === 0) return checked(call, reply);
  if (status === 404 || status === 410) return notFound(call, reply);
  if (status === 401 || status === 403) return denied(call, reply);
  if (status === 429) {
    const finding = answered(call, codes.rateLimited, reply, "the API kept asking to come back later");
    return refused(reply, { outcome: "skipped", reason: "it was rate limited", diagnostics: [finding] });
  }
  if (REFUSALS.includes(status) || (status >= 400 && declared !== undefined)) return rejected(call, reply);
  const location = reply.headers.get("location");
  if (status >= 300 && status < 400 && location !== null && !declared?.startsWith("3")) {
    const message = `the API answered ${status}, a redirect to \`${clip(call.redactor.foreignText(location))}\``;
    const help = "redirects are not followed; if the API lives there, give that as the base URL";
    return alone("breaks-contract", findingOf(call, codes.undeclaredRedirect, { message, help }));
  }
  return checked(call, reply);
}

/** The finding for a success without credentials. */
export function openAccess({ spec, operation }: Call, { status }: Answer): Diagnostic {
  const own = operation.node.child("security");
  return diagnose(codes.openAccess, {
    message: `it answered ${status} to a request without credentials`,
    primary: {
      at: own.exists ? own : spec.root.child("security"),
      part: "key",
      label: "credentials are required here",
    },
    help: "refuse such requests, or give the operation `security: []` if it is meant to be open",
  });
}

/** What is wrong within a refusal, whose status itself specs commonly leave out. */
export function faultsOfRefusal({ diagnostics }: Answer): Diagnostic[] {
  return diagnostics.filter(({ code }) => code !== undeclaredStatus.code);
}

function checked(call: Call, { diagnostics, itemCount }: Answer): Verdict {
  if (diagnostics.some(isError)) return { outcome: "breaks-contract", diagnostics };
  const unchecked = diagnostics.find(({ code }) => code === uncheckedResponse.code);
  if (unchecked !== undefined) return { outcome: "skipped", reason: unchecked.message, diagnostics };
  if (itemCount !== 0) return { outcome: "conforms", diagnostics };
  const note = findingOf(call, uncheckedResponse, { message: "the stream sent no item to check", path: "body" });
  return { outcome: "conforms", diagnostics: [...diagnostics, note] };
}

function notFound(call: Call, answer: Answer): Verdict {
  const { operation, placement: { role, slots }, draft: { madeUp, body } } = call;
  const skipped = (reason: string): Verdict => refused(answer, { outcome: "skipped", reason, diagnostics: [] });
  if (madeUp.length > 0 && body !== undefined) return rejected(call, answer);
  if (madeUp.length > 0) return skipped(`no real value is known for ${quoteList(madeUp)}; give one with \`--param\``);
  if (operation.ownServers.length > 0) {
    return skipped("it is not at the base URL, and the spec gives it its own server");
  }
  // An item need not have every part, such as an avatar.
  const isPart = role === undefined && slots.length > 0 && operation.method !== "POST";
  const isExpected = declaredResponse(operation, answer.status)?.status === String(answer.status);
  return isPart && isExpected ? skipped("the item that was tried has nothing there") : missing(call, answer);
}

function missing(call: Call, answer: Answer): Verdict {
  const basePath = call.spec.servers[0]?.replace(/^(?:[^/]*\/\/)?[^/]*|\/$/g, "");
  const help = basePath && answer.status === 404 && !call.target.base.endsWith(basePath)
    ? `the spec's server has the path \`${clip(basePath)}\`; if the API does too, add it to the base URL`
    : undefined;
  return alone("missing", answered(call, codes.missingOperation, answer, "the operation is missing", help));
}

function denied(call: Call, answer: Answer): Verdict {
  const { target: { hasCredentials }, operation: { security } } = call;
  if (answer.status === 403 && (hasCredentials || security.length === 0)) {
    return refused(answer, alone("forbidden", answered(call, codes.forbidden, answer, "access is forbidden")));
  }
  const finding = hasCredentials
    ? answered(call, codes.needsCredentials, answer, "the credentials were not accepted")
    : answered(call, codes.needsCredentials, answer, "credentials are needed", "give them with `--auth` or `--header`");
  return refused(answer, alone("needs-credentials", finding));
}

function rejected(call: Call, answer: Answer): Verdict {
  const { madeUp } = call.draft;
  const help = madeUp.length > 0
    ? `no real value was known for ${quoteList(madeUp)}; give an example that works, or \`--param\` for a parameter`
    : "state the API's rule in the schema, or give an example that works";
  const finding = answered(call, codes.rejectedInput, answer, "a request that the spec allows was rejected", help);
  return refused(answer, alone("rejected-input", finding));
}

/** A refusal that the spec describes must keep to that too. */
function refused(answer: Answer, verdict: Verdict): Verdict {
  const faults = faultsOfRefusal(answer);
  const diagnostics = [...verdict.diagnostics, ...faults];
  return faults.some(isError) ? { outcome: "breaks-contract", diagnostics } : { ...verdict, diagnostics };
}

function alone(outcome: Outcome, finding: Diagnostic): Verdict {
  return { outcome, diagnostics: [finding] };
}

function answered(call: Call, entry: CodeEntry, { status, text }: Answer, what: string, help?: string): Diagnostic {
  // Hidden before it is cut, since the start of a credential is harder to recognise than the whole.
  const said = clip(call.redactor.foreignText(text).replace(/\s+/g, " ").trim());
  const notes = said === "" ? [] : [`the API said: ${said}`];
  return findingOf(call, entry, { message: `${what} (status ${status})`, help, notes });
}

function findingOf({ operation }: Call, entry: CodeEntry, details: Details): Diagnostic {
  const primary: Label = { at: operation.node, part: "key" };
  return diagnose(entry, { ...details, primary });
}
