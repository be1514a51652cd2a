/** What answers a request, on the server's side. `Response.error()` drops the connection. */
export type Answerer = (request: Request) => Response | Promise<Response>;

/** Taken now, as a test may go on to replace the global one with a mock's. */
const runtimeFetch = globalThis.fetch;
/** What a URL that is only a path is taken to start with. */
const DEFAULT_ORIGIN = "http://localhost";
/** As in the Fetch Standard. */
const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const BODY_HEADERS = ["content-encoding", "content-language", "content-length", "content-location", "content-type"];

/** A request that can be sent again after a redirect, unless its body is a stream. */
interface Outgoing {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: ArrayBuffer | ReadableStream<Uint8Array> | null;
}

/** Does the client's half of `fetch` with no network: the headers that it adds, redirects and aborting. */
export async function fetchFrom(
  answer: Answerer,
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  const target = typeof input === "string" && input.startsWith("/") ? DEFAULT_ORIGIN + input : input;
  const request = new Request(target, init);
  // Such a URL names no server. OpenAI's and Anthropic's SDKs fetch `data:,` to find the `Response` class.
  if (/^(?:data|blob):/.test(request.url)) return await runtimeFetch(request);
  if (!/^https?:/.test(request.url)) throw new TypeError(`fetch failed: \`${request.url}\` is no HTTP URL`);
  // The caller's own signal: one that only follows it stops doing so once `request` is collected.
  const signal = init?.signal ?? (input instanceof Request ? input.signal : request.signal);
  let outgoing = await unlessAborted(signal, () => prepare(request, init));
  for (let redirects = 0;; redirects++) {
    const response = await unlessAborted(signal, () => answer(arriving(outgoing, signal)));
    if (response.type === "error") throw new TypeError("fetch failed: the connection was dropped");
    const location = REDIRECT_STATUSES.includes(response.status) ? response.headers.get("location") : null;
    const next = location === null || request.redirect === "manual" ? undefined : new URL(location, outgoing.url);
    // Another origin is not this mock, and nothing may reach the network.
    if (next?.origin !== outgoing.url.origin) return delivered(response, outgoing.url, redirects > 0, signal);
    await response.body?.cancel();
    if (request.redirect === "error") throw new TypeError("fetch failed: unexpected redirect");
    if (redirects === MAX_REDIRECTS) throw new TypeError("fetch failed: too many redirects");
    outgoing = redirected(outgoing, next, response.status);
  }
}

async function prepare(request: Request, init: RequestInit | undefined): Promise<Outgoing> {
  const url = new URL(request.url);
  url.hash = "";
  const headers = new Headers(request.headers);
  const isStream = Symbol.asyncIterator in Object(init?.body);
  const body = isStream || request.body === null ? request.body : await request.arrayBuffer();
  const length = body !== null && "byteLength" in body ? { "content-length": String(body.byteLength) } : undefined;
  // A spec may require these, and over a socket they would be there.
  for (const [name, value] of Object.entries({ accept: "*/*", host: url.host, "user-agent": "steadfast", ...length })) {
    if (!headers.has(name)) headers.set(name, value);
  }
  return { url, method: request.method, headers, body };
}

function arriving({ url, method, headers, body }: Outgoing, signal: AbortSignal): Request {
  const streamed = body instanceof ReadableStream ? abortable(body, signal) : body;
  const init = { method, headers, body: streamed, signal, duplex: "half" };
  return new Request(url, init);
}

function redirected(outgoing: Outgoing, url: URL, status: number): Outgoing {
  const { method, body } = outgoing;
  const becomesGet = status === 303 ? method !== "HEAD" : status <= 302 && method === "POST";
  if (!becomesGet && body instanceof ReadableStream) throw new TypeError("fetch failed: cannot send a stream again");
  if (!becomesGet) return { ...outgoing, url };
  const headers = new Headers(outgoing.headers);
  for (const name of BODY_HEADERS) headers.delete(name);
  return { url, method: "GET", headers, body: null };
}

function delivered(response: Response, url: URL, wasRedirected: boolean, signal: AbortSignal): Response {
  const copy = new Response(response.body && abortable(response.body, signal), response);
  return Object.defineProperties(copy, { url: { value: url.href }, redirected: { value: wasRedirected } });
}

/** A stream that fails when the signal is aborted, and then stops its source. */
function abortable(source: ReadableStream<Uint8Array>, signal: AbortSignal): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  return new ReadableStream({
    async pull(controller) {
      try {
        const { done, value } = await unlessAborted(signal, () => reader.read());
        if (done) controller.close();
        else controller.enqueue(value);
      } catch (error) {
        if (signal.aborted) await reader.cancel(signal.reason);
        throw error;
      }
    },
    cancel: (reason) => reader.cancel(reason),
  }, { highWaterMark: 0 });
}

async function unlessAborted<T>(signal: AbortSignal, work: () => T | Promise<T>): Promise<T> {
  signal.throwIfAborted();
  let abort = (): void => {};
  const aborted = new Promise<never>((_, reject) => abort = () => reject(signal.reason));
  signal.addEventListener("abort", abort);
  try {
    return await Promise.race([aborted, work()]);
  } finally {
    signal.removeEventListener("abort", abort);
  }
}
