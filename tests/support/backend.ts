import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { connect } from "node:net";

/** A server on loopback that stands behind the proxy, and notes what it is sent. `await using` closes it. */
export interface Backend extends AsyncDisposable {
  readonly url: string;
  readonly host: string;
  readonly seen: IncomingMessage[];
}

export async function startBackend(
  answer: (request: IncomingMessage, response: ServerResponse) => unknown = (_, response) => response.end(),
): Promise<Backend> {
  const seen: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    seen.push(request);
    answer(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  const host = `127.0.0.1:${typeof address === "object" ? address?.port : ""}`;
  return {
    url: `http://${host}`,
    host,
    seen,
    async [Symbol.asyncDispose]() {
      const closed = once(server, "close");
      server.close().closeAllConnections();
      await closed;
    },
  };
}

/** Sends a request exactly as written, which no HTTP client would, and gives all of the answer as Latin-1. */
export async function sendRaw(url: string, line: string, headers: readonly string[] = [], body = ""): Promise<string> {
  const { hostname, port, host } = new URL(url);
  const lacks = (name: string): boolean => !headers.some((header) => header.startsWith(`${name}:`));
  const all = [
    ...lacks("host") ? [`host: ${host}`] : [],
    ...lacks("connection") ? ["connection: close"] : [],
    ...headers,
  ];
  const socket = connect(Number(port), hostname).setEncoding("latin1");
  socket.write(`${line} HTTP/1.1\r\n${all.join("\r\n")}\r\n\r\n${body}`);
  let answer = "";
  for await (const text of socket) answer += text;
  return answer;
}
