import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { authority } from "../server/address.ts";
import type { TlsIdentity } from "../server/tls.ts";
import { ListenError } from "./errors.ts";
import type { Answerer } from "./fetch.ts";
import type { Listening } from "./listen.ts";

/** Serves on `node:http` as Deno's own server would. Throws `ListenError`. */
export async function listenOnNode(
  host: string,
  port: number,
  answer: Answerer,
  tls?: TlsIdentity,
): Promise<Listening> {
  const server = tls === undefined ? createServer() : createSecureServer(tls);
  server.on("request", (incoming: IncomingMessage, outgoing: ServerResponse) => {
    serve(incoming, outgoing, answer).catch((error) => {
      // A client that has left is no fault; anything else has nobody to be thrown to.
      if (!outgoing.destroyed) console.error(error);
      outgoing.destroy();
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (cause) => {
      const reason = "code" in cause && cause.code === "EADDRINUSE" ? "the port is already in use" : cause.message;
      reject(new ListenError(`cannot listen on ${authority(host, port)}: ${reason}`, { cause }));
    });
    server.listen(port, host.replace(/^\[|\]$/g, ""), resolve);
  });
  const address = server.address();
  const taken = typeof address === "object" && address !== null ? address.port : port;
  const closed = new Promise<void>((resolve) => server.once("close", resolve));
  return {
    url: `${tls === undefined ? "http" : "https"}://${authority(host, taken)}`,
    close() {
      if (server.listening) server.close().closeAllConnections();
      return closed;
    },
  };
}

async function serve(incoming: IncomingMessage, outgoing: ServerResponse, answer: Answerer): Promise<void> {
  const left = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || left.abort());
  const url = urlOf(incoming);
  if (!URL.canParse(url)) return void outgoing.writeHead(400).end();
  const response = await answer(requestOf(incoming, url, left.signal));
  if (response.type === "error") return void outgoing.destroy();
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  // What is left of a body that was refused halfway would be taken for the next request.
  if (incoming.readableDidRead && !incoming.complete) outgoing.setHeader("connection", "close");
  if (response.body !== null) await send(response.body, outgoing, left.signal);
  outgoing.end();
}

function urlOf({ url = "/", headers: { host = "" }, socket }: IncomingMessage): string {
  const scheme = "encrypted" in socket ? "https" : "http";
  return url.startsWith("/") ? `${scheme}://${/^[\w.:[\]-]+$/.test(host) ? host : "localhost"}${url}` : url;
}

function requestOf(incoming: IncomingMessage, url: string, signal: AbortSignal): Request {
  const { method = "GET", headersDistinct } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(headersDistinct)) {
    headers.set(name, values.join(name === "cookie" ? "; " : ", "));
  }
  const body = method === "GET" || method === "HEAD" ? null : bodyOf(incoming);
  const init = { method: "POST", headers, body, signal, duplex: "half" };
  // The constructor would refuse TRACE and a password in the URL, and would tidy the path that is to be judged.
  return Object.defineProperties(new Request("http://localhost", init), {
    method: { value: method },
    url: { value: url },
  });
}

/** Reads only when asked, so that Node discards by itself a body that nothing wanted. */
function bodyOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array> = incoming.iterator({ destroyOnReturn: false });
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  }, { highWaterMark: 0 });
}

/** Takes a chunk only when the client is ready for it, and stops the body when the client leaves. */
async function send(body: ReadableStream<Uint8Array>, outgoing: ServerResponse, signal: AbortSignal): Promise<void> {
  const reader = body.getReader();
  if (signal.aborted) return await reader.cancel();
  // The first item of a stream may be long in coming.
  outgoing.flushHeaders();
  let cancelled: Promise<void> | undefined;
  const cancel = (): void => void (cancelled = reader.cancel());
  signal.addEventListener("abort", cancel);
  try {
    for (let next; !(next = await reader.read()).done;) {
      if (!outgoing.write(next.value)) await once(outgoing, "drain", { signal });
    }
  } finally {
    // A body that has failed would fail again if it were cancelled, with nobody left to catch that.
    signal.removeEventListener("abort", cancel);
    await cancelled;
  }
}
