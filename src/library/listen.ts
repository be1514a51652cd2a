import type { Settings } from "../cli/settings.ts";
import { isHost } from "../server/address.ts";
import { tlsFrom } from "../server/extensions.ts";
import type { Site } from "../server/mounts/mounts.ts";
import type { TlsIdentity } from "../server/tls.ts";
import { ArgumentError, ListenError } from "./errors.ts";
import type { Answerer } from "./fetch.ts";
import { throwAsArgument } from "./settings.ts";

/** A mock on a port. `await using` closes it. */
export interface MockServer extends AsyncDisposable {
  /** As in `http://127.0.0.1:49152`, with no slash at the end. */
  readonly url: string;
  /** The port that was taken. */
  readonly port: number;
  /** Frees the port and drops the open connections. Closing twice does no harm. */
  close(): Promise<void>;
}

/** What each runtime's way of listening gives. */
export type Listening = Pick<MockServer, "url" | "close">;

/** Listens with the runtime's own server. */
export async function listenWith(app: Site, settings: Settings): Promise<MockServer> {
  const host = settings.sourceOf("host") === undefined ? "127.0.0.1" : settings.get("host");
  if (!isHost(host)) throw new ArgumentError(`\`host\` must be a name or an address, found \`${host}\``);
  const tls = await tlsFrom(settings).catch(throwAsArgument);
  app.willListenOn(host);
  const listen = "Deno" in globalThis ? listenOnDeno : (await import("./node_server.ts")).listenOnNode;
  const { url, close } = await listen(host, settings.get("port") ?? 0, app.fetch, tls);
  return { url, port: Number(url.slice(url.lastIndexOf(":") + 1)), close, [Symbol.asyncDispose]: close };
}

async function listenOnDeno(host: string, port: number, answer: Answerer, tls?: TlsIdentity): Promise<Listening> {
  const server = await import("../server/listen.ts");
  try {
    const listener = server.listen(host, port, answer, tls);
    return { url: listener.url, close: listener.close };
  } catch (error) {
    if (!(error instanceof server.ListenError)) throw error;
    throw new ListenError(error.message, { cause: error.cause });
  }
}
