import type { Operation, Spec as Model } from "@steadfast/openapi";
import { mockOptionsFrom } from "../cli/from_settings.ts";
import { MalformedContentError } from "../contract/body/malformed.ts";
import { BrokenOffError, readBody } from "../contract/body/read.ts";
import { Contract } from "../contract/contract.ts";
import { ResponseCheck } from "../contract/response_check.ts";
import type { Diagnostic as Finding } from "../diagnostics/diagnostic.ts";
import type { Limits } from "../limits.ts";
import { type Diagnostic, plainDiagnostic } from "./diagnostic.ts";
import { ArgumentError } from "./errors.ts";
import { CHECK_OPTIONS, type CheckOptions } from "./options.ts";
import { asArgument, settingsFrom } from "./settings.ts";
import { type SpecSource, usableModelOf } from "./spec.ts";

/** A request, and the response that it got. */
export interface Exchange {
  /** Its origin does not matter. */
  readonly request: Request;
  /** Leave it out to check the request alone. */
  readonly response?: Response;
}

/** How an exchange compares with its spec. */
export interface ExchangeVerdict {
  /** Whether neither the client nor the server is at fault. There may still be notes and warnings. */
  readonly valid: boolean;
  /** As in `GET /books/{book_id}`. Absent when the spec has none for the request; the response then goes unchecked. */
  readonly operation?: string;
  /** Those of the request, then those of the response. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Holds a request and its response to a spec. Their bodies are read from clones, and so stay usable.
 *
 * @example
 * ```ts
 * const request = new Request("http://localhost:8080/books?limit=2");
 * const response = await fetch(request.clone());
 * const { valid, diagnostics } = await checkExchange("api.yaml", { request, response });
 * ```
 *
 * @throws {SpecError} if the spec cannot be used.
 * @throws {ArgumentError} also for a body that has been read already.
 */
export async function checkExchange(
  source: SpecSource,
  exchange: Exchange,
  options: CheckOptions = {},
): Promise<ExchangeVerdict> {
  const settings = settingsFrom(options, CHECK_OPTIONS);
  const { check, limits } = asArgument(() => mockOptionsFrom(settings));
  // Cloned before the first `await`, so that the caller may go on to read them.
  const request = cloneOf(exchange?.request, "request");
  const response = exchange.response === undefined ? undefined : cloneOf(exchange.response, "response");
  const model = await usableModelOf(source, settings);
  const { operation, diagnostics } = await new Contract(model, limits).checkRequest(request, check);
  const ofResponse = operation && response ? await checkResponse(model, operation, response, limits) : [];
  const all = [...diagnostics, ...ofResponse];
  return {
    valid: !all.some(({ category }) => category === "sdk-issue" || category === "server-issue"),
    ...operation && { operation: operation.name },
    diagnostics: all.map(plainDiagnostic),
  };
}

function cloneOf<Message>(message: { readonly bodyUsed: boolean; clone(): Message }, name: string): Message {
  if (typeof message?.clone !== "function") throw new ArgumentError(`\`${name}\` must be that of the Fetch API`);
  if (message.bodyUsed) throw new ArgumentError(`the ${name}'s body has been read`, "pass a clone made before that");
  return message.clone();
}

async function checkResponse(
  model: Model,
  operation: Operation,
  response: Response,
  limits: Limits,
): Promise<readonly Finding[]> {
  const check = new ResponseCheck(model.schemas, operation, response, limits);
  try {
    if (check.readsBody) await check.checkBody(await readBody(response, undefined, limits));
  } catch (error) {
    check.reportUnreadable(error instanceof BrokenOffError ? new MalformedContentError("cut short") : error);
  }
  return check.diagnostics;
}
