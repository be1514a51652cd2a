import { verify } from "../../src/verify/verify.ts";
import { specWith } from "./contract.ts";

export const BASE = "http://api.invalid/v1";

/** A server on a free loopback port. `await using` ends it, open requests and all. */
export function listen(handler) {
  const stop = new AbortController();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, signal: stop.signal, onListen() {} }, handler);
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    async [Symbol.asyncDispose]() {
      stop.abort();
      await server.finished;
    },
  };
}

/** An operation whose one response is JSON of this schema. */
export const giving = (schema = {}, rest = {}, status = 200) => ({
  responses: { [status]: { content: { "application/json": { schema } } } },
  ...rest,
});

/** A required JSON body. */
export const taking = (media) => ({ requestBody: { required: true, content: { "application/json": media } } });

/**
 * Verifies `paths` against a function, with no socket. It gets "GET /pets" and the request, and gives a `Response`,
 * or a value to send as JSON. `document` is the rest of the spec.
 */
export async function verified(paths, answer, { document, ...options } = {}) {
  const sent = [];
  const requests = [];
  const fetch = async (request) => {
    const line = `${request.method} ${request.url.replace(BASE, "")}`;
    sent.push(line);
    requests.push({ line, headers: request.headers, body: await request.clone().text() });
    const reply = await answer(line, request);
    return reply instanceof Response ? reply : Response.json(reply ?? {});
  };
  const result = await verify(await specWith(paths, document), { baseUrl: BASE, fetch, ...options });
  return {
    ...result,
    sent,
    requests,
    writes: sent.filter((line) => !line.startsWith("GET")),
    outcomes: result.operations.map(({ outcome }) => outcome),
    codes: result.diagnostics.map(({ code }) => code),
  };
}

export const status = (code, headers, body = null) => new Response(body, { status: code, headers });
