import type { Json } from "@steadfast/json-schema";
import type { MediaType, Operation, Spec } from "@steadfast/openapi";
import { uncheckedBody } from "../../contract/codes/http.ts";
import { unexpectedNull } from "../../contract/codes/shape.ts";
import { Contract } from "../../contract/contract.ts";
import type { Pair } from "../../contract/encode/fields.ts";
import { encodeParameters } from "../../contract/encode/parameters.ts";
import { isHeaderValue } from "../../contract/header.ts";
import { parseMediaType } from "../../contract/media_type.ts";
import { DEFAULT_CHECK_OPTIONS } from "../../contract/options.ts";
import { blankVariables } from "../../contract/routing/template.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Limits } from "../../limits.ts";
import type { Creation } from "../knowledge/inventory.ts";
import type { Knowledge } from "../knowledge/knowledge.ts";
import type { VerifyOptions } from "../options.ts";
import { allowedPosts } from "../select.ts";
import type { Target } from "../target.ts";
import { type Body, BodyWriter, byPreference } from "./body.ts";
import { type Draft, isSafe, type Skip } from "./draft.ts";
import { Binder, type Binding } from "./parameters.ts";
import { Values } from "./values.ts";

/** What differs from an operation's usual request. */
export interface Wishes {
  /** The only content to ask for. */
  readonly accept?: MediaType;
  /** The run's own item to change; by default the innermost that the path can name. */
  readonly item?: Creation;
  /** The value of each variable in the path of a read. */
  readonly ids?: readonly Json[];
}

/** `fetch` refuses these. */
const UNSENDABLE_METHOD = /^(?:connect|trace|track)$|[^\w-]|^$/i;
/** A URL resolves these away, which would move the request to another resource. */
const DOT_SEGMENT = /^[^?]*\/(?:\.|%2e){1,2}(?:[/?]|$)/i;

/** The content of an operation's successes, best first. */
export function successContent({ responses }: Operation): MediaType[] {
  const content = responses.filter(({ status }) => /^(?:2|default)/.test(status))
    .sort((a, b) => a.status.localeCompare(b.status)).flatMap((response) => byPreference(response.content));
  return content.filter(({ name }) => parseMediaType(name) !== undefined && isHeaderValue(name));
}

/** Writes requests, and holds each to the spec with the mock's own checker before it may be sent. */
export class Drafter {
  readonly bodies: BodyWriter;
  readonly #binder: Binder;
  readonly #contract: Contract;
  readonly #target: Target;
  readonly #mayWrite: boolean;

  constructor(spec: Spec, knowledge: Knowledge, target: Target, options: VerifyOptions, limits: Limits) {
    const values = new Values(spec.schemas, limits);
    this.bodies = new BodyWriter(values, knowledge);
    this.#binder = new Binder(values, knowledge, target, options.param ?? {}, allowedPosts(spec, options));
    this.#contract = new Contract(spec, limits);
    this.#target = target;
    this.#mayWrite = options.write === true;
  }

  async draft(operation: Operation, wishes: Wishes = {}): Promise<Draft | Skip> {
    const { method, requestBody } = operation;
    const takesBody = method !== "GET" && method !== "HEAD";
    if (UNSENDABLE_METHOD.test(method)) return { skip: `\`${method}\` cannot be sent` };
    if (!isSafe(method) && !this.#mayWrite) return { skip: "it is not a safe method, and `--write` was not given" };
    if (onlyUpgrades(operation)) return { skip: "it switches to another protocol" };
    if (!takesBody && requestBody?.required) return { skip: `it needs a body, which \`${method}\` cannot carry` };
    const binding = this.#binder.bind(operation, wishes);
    if ("skip" in binding) return binding;
    const { target, headers } = encodeParameters(operation, binding.values);
    if (DOT_SEGMENT.test(target) || binding.ids.includes("")) return { skip: "its path would lead somewhere else" };
    const unwritable = headers.find(([, value]) => !isHeaderValue(value));
    if (unwritable !== undefined) return { skip: `a header cannot hold the value of \`${unwritable[0]}\`` };

    const accept: Pair = [
      "Accept",
      acceptOf(wishes.accept === undefined ? successContent(operation) : [wishes.accept]),
    ];
    const draftWith = (body?: Body): Draft => ({
      ...binding,
      method,
      target,
      headers: [accept, ...headers, ...body === undefined ? [] : [["Content-Type", body.mediaType] as const]],
      body: body?.body,
      bodyValue: body?.value,
      madeUp: [...new Set([...binding.madeUp, ...body?.madeUp ?? []])],
    });
    const bodies = this.bodies;
    return await this.#firstValid(
      operation,
      binding,
      function* () {
        for (const body of takesBody ? bodies.candidates(operation, binding) : []) {
          if (isHeaderValue(body.mediaType)) yield draftWith(body);
        }
        if (!requestBody?.required || requestBody.content.length === 0) yield draftWith();
      }(),
    );
  }

  /** The first without a finding; else the first in which the spec is only unclear, as when variants overlap. */
  async #firstValid(operation: Operation, { real }: Binding, drafts: Iterable<Draft>): Promise<Draft | Skip> {
    const supplied = operation.parameters.filter((parameter) => this.#target.additionFor(parameter))
      .map((parameter) => `${parameter.in}.${parameter.name}`.toLowerCase());
    // What the user or the API gave is sent even if it misses a format.
    const counts = ({ code, category, path = "" }: Diagnostic): boolean =>
      code !== uncheckedBody.code && !supplied.includes(path.toLowerCase()) &&
      !(category === "content-note" && real.has(path));
    let unclear: Draft | undefined;
    let fault: string | undefined;
    for (const draft of drafts) {
      const { method, target, headers, body } = draft;
      if (unclear !== undefined && body === undefined) break;
      const request = new Request(`http://localhost${target}`, {
        method,
        headers: headers.map((pair) => [...pair]),
        body,
      });
      const checked = await this.#contract.checkRequest(request, DEFAULT_CHECK_OPTIONS);
      const findings = checked.diagnostics.filter(counts);
      const routed = checked.operation ?? operation;
      if (routed !== operation && (findings.length > 0 || shapeOf(routed) !== shapeOf(operation))) {
        return { skip: `its request would be taken for \`${routed.name}\`` };
      }
      if (findings.length === 0) return draft;
      const clear = findings.find(({ category, code }) => category !== "ambiguous" || code === unexpectedNull.code);
      if (clear === undefined) unclear ??= draft;
      fault ??= clear?.message;
    }
    return unclear ?? { skip: `no valid request could be made: ${fault ?? "no body fits, or none is safe to send"}` };
  }
}

function onlyUpgrades({ responses }: Operation): boolean {
  return responses.some(({ status }) => status === "101") && !responses.some(({ status }) => /^[23]/.test(status));
}

/** Specs tell operations at one URL apart by a fragment, a query or the names of variables. */
function shapeOf({ path }: Operation): string {
  return blankVariables(path.replace(/[?#].*/s, ""));
}

/** Any other type is welcome at a lower weight, so that errors can come in theirs. */
function acceptOf([best]: readonly MediaType[]): string {
  return best === undefined || best.name.trim() === "*/*" ? "*/*" : `${best.name.trim()}, */*;q=0.1`;
}
