import { authority } from "./address.ts";
import type { TlsIdentity } from "./tls.ts";

type Handler = (request: Request) => Response | Promise<Response>;
type Server = Deno.HttpServer<Deno.NetAddr>;
/** What the sockets of one listener have in common. */
type Shared = { readonly signal: AbortSignal } & Partial<TlsIdentity>;

export interface Listener {
  /** With the port that was really taken. */
  readonly url: string;
  /** Stops listening and drops the open connections. Settles when the port is free. */
  close(): Promise<void>;
}

/** An address that cannot be listened on. */
export class ListenError extends Error {
  /** Which half of the address is at fault. */
  readonly part: "host" | "port";

  constructor(host: string, port: number, cause: Error) {
    const isBusy = cause instanceof Deno.errors.AddrInUse;
    const isDenied = cause instanceof Deno.errors.PermissionDenied;
    let reason = cause.message.replace(/ \(os error -?\d+\)/, "");
    if (isBusy) reason = "the port is already in use";
    else if (isDenied) reason = "permission to use the port was denied";
    else if (cause instanceof Deno.errors.AddrNotAvailable) reason = "this machine has no such address";
    super(`cannot listen on ${authority(host, port)}: ${reason}`, { cause });
    this.name = "ListenError";
    this.part = isBusy || isDenied ? "port" : "host";
  }
}

/** Times that a free port is drawn before giving up on one that is free for both IPv4 and IPv6. */
const FREE_PORT_ATTEMPTS = 10;

/** Serves on a host and port, over HTTPS if given an identity; port 0 takes a free one. Throws `ListenError`. */
export function listen(host: string, port: number, handler: Handler, tls?: TlsIdentity): Listener {
  for (let attempt = 1;; attempt++) {
    const stop = new AbortController();
    const shared = { signal: stop.signal, ...tls };
    try {
      const servers = host.toLowerCase() === "localhost"
        ? bindLoopback(port, handler, shared)
        : [bind(host, port, handler, shared)] as const;
      const close = async (): Promise<void> => {
        stop.abort();
        await Promise.all(servers.map(({ finished }) => finished));
      };
      return { url: `${tls === undefined ? "http" : "https"}://${authority(host, servers[0].addr.port)}`, close };
    } catch (error) {
      stop.abort();
      const mayRetry = error instanceof ListenError && error.part === "port" && port === 0;
      if (!mayRetry || attempt === FREE_PORT_ATTEMPTS) throw error;
    }
  }
}

/** Clients resolve `localhost` to either address, and not all of them try the other. */
function bindLoopback(port: number, handler: Handler, shared: Shared): [Server, ...Server[]] {
  const first = bind("127.0.0.1", port, handler, shared);
  try {
    return [first, bind("::1", first.addr.port, handler, shared)];
  } catch (error) {
    const lacksIpv6 = error instanceof ListenError && error.part === "host";
    if (!lacksIpv6) throw error;
    return [first];
  }
}

/**
 * Deno's server cannot hang up without writing a head, so it gets one that no client can take for a success, and that
 * promises a body which never comes. The server then closes the socket.
 */
function hangUpIfAsked(response: Response): Response {
  if (response.type !== "error") return response;
  const headers = { "content-length": "1" };
  return new Response(new ReadableStream({ start: (controller) => controller.close() }), { status: 502, headers });
}

/**
 * Lets the runtime read every socket that is ready before the first of those requests is handled. Our code then runs
 * for all of them in one go, not between system calls that leave the processor's caches cold.
 */
function inBatches(handler: Handler): (request: Request) => Promise<Response> {
  let endOfTurn: Promise<void> | undefined;
  return (request) => {
    endOfTurn ??= new Promise((resolve) => setImmediate(() => resolve(endOfTurn = undefined)));
    return endOfTurn.then(() => handler(request));
  };
}

function bind(hostname: string, port: number, handler: Handler, shared: Shared): Server {
  const batched = inBatches(handler);
  const answer: Handler = (request) => batched(request).then(hangUpIfAsked);
  try {
    return Deno.serve({ hostname, port, ...shared, onListen() {} }, answer);
  } catch (error) {
    throw error instanceof Error ? new ListenError(hostname, port, error) : error;
  }
}
