import type { CheckedRequest } from "../../contract/checked_request.ts";
import { diagnose } from "../../contract/findings.ts";
import { percentDecode } from "../../contract/percent.ts";
import { MOCK_CODES } from "../../mock/codes.ts";
import type { Forwarder, Forwarding } from "../../mock/forwarder.ts";
import { CONTROL_PARAMETERS } from "../../mock/steering.ts";
import type { Outgoing } from "./backend.ts";
import { matcherOf } from "./globs.ts";
import { forwardedHeaders } from "./headers.ts";
import { Relay } from "./relay.ts";
import { escapeIn, targetOf } from "./target.ts";

/** Sends on to one backend the requests for paths that the spec lacks, and for those of its paths that are chosen. */
export class BackendProxy implements Forwarder {
  readonly #backend: URL;
  readonly #isChosen: (path: string) => boolean;
  /** Unique, so that a request which comes round again is known. */
  readonly #via = `1.1 steadfast-${Math.random().toString(36).slice(2, 10)}`;
  readonly #unlogged = new Set<Relay>();

  /** `globs` choose among the spec's paths. */
  constructor(backend: URL, globs: readonly string[]) {
    this.#backend = backend;
    this.#isChosen = matcherOf(globs);
  }

  takes({ path, operation, refusal }: CheckedRequest): boolean {
    if (path.includes("/_x-steady/")) return false;
    if (refusal === 404) return true;
    // Any other refusal but that of a method means that the request could not be read.
    if (refusal !== undefined && refusal !== 405) return false;
    return this.#isChosen(percentDecode(path)) || (operation !== undefined && this.#isChosen(operation.path));
  }

  async forward(forwarding: Forwarding): Promise<Response> {
    const { checked } = forwarding;
    const { request, path, refusal } = checked;
    // A path that the spec lacks is the backend's, and no fault.
    const diagnostics = refusal === 404 ? [] : forwarding.diagnostics;
    const relay = new Relay({ ...forwarding, diagnostics }, this.#backend, this.#unlogged);
    const escape = escapeIn(request.method, path);
    if (escape !== undefined) {
      const message = `the request was not forwarded: ${escape}`;
      return relay.refuse(400, "Not forwarded", diagnose(MOCK_CODES.unforwardable, { message, path: "path" }));
    }
    if (request.headers.get("via")?.includes(this.#via)) {
      const message = `the backend at \`${this.#backend.origin}\` leads back to this server`;
      return relay.refuse(502, "Bad gateway", diagnose(MOCK_CODES.backendUnreachable, { message, path: "backend" }));
    }
    return await relay.run(this.#outgoing(checked));
  }

  /** Ends the streams that are being checked, so that they are logged and counted before the closing report. */
  close(): void {
    for (const relay of this.#unlogged) relay.close();
  }

  #outgoing(checked: CheckedRequest): Outgoing {
    const { request, path, query, operation } = checked;
    const declared = operation?.parameters.filter((parameter) => parameter.in === "query") ?? [];
    const controls = CONTROL_PARAMETERS.filter((control) => !declared.some(({ name }) => name === control));
    return {
      method: request.method,
      target: targetOf(this.#backend, path, query, controls),
      headers: forwardedHeaders(request, this.#via, operation !== undefined),
      body: bodyOf(checked),
    };
  }
}

/** The bytes that the check has read, or else the body as it arrives. */
function bodyOf({ request, body }: CheckedRequest): Outgoing["body"] {
  if (body !== undefined) return body.bytes;
  if (request.method === "GET" || request.method === "HEAD") return undefined;
  if (request.bodyUsed || request.headers.get("content-length") === "0") return new Uint8Array();
  return request.body ?? undefined;
}
