import { isLoopback } from "../address.ts";
import { type ControlAnswer, problem } from "./route.ts";

/** What decides who may use the control routes. */
export interface Access {
  /** Whether the server listens on an address that other machines can reach. */
  readonly isExposed: boolean;
  readonly adminToken: string | undefined;
}

/** Why a request may not use the control routes, if it may not. */
export async function refusalOf(request: Request, access: Access): Promise<ControlAnswer | undefined> {
  const { headers, url } = request;
  const { isExposed, adminToken } = access;
  const origin = headers.get("origin");
  if (origin !== null && !namesLoopback(origin)) {
    return problem(403, "a page from another origin may not use the control routes");
  }
  // A page can point a name of its own at this machine. Where others may connect, any name may be ours.
  const host = headers.get("host");
  if (!isExposed && !(namesLoopback(url) && (host === null || namesLoopback(`http://${host}`)))) {
    return problem(403, "the control routes do not answer under this `Host`", "call them at `localhost`");
  }
  if (adminToken === undefined) {
    if (!isExposed) return undefined;
    return problem(403, "off loopback the control routes need a token", "start the server with `--admin-token`");
  }
  const [, sent = ""] = /^Bearer +(.+)$/i.exec(headers.get("authorization") ?? "") ?? [];
  if (await isSameSecret(sent, adminToken)) return undefined;
  return problem(401, "the admin token is missing or wrong", "send it as `Authorization: Bearer TOKEN`");
}

function namesLoopback(url: string): boolean {
  return URL.canParse(url) && isLoopback(new URL(url).hostname);
}

/** Compares digests, every byte of them, so that the time tells neither the secret's length nor any part of it. */
async function isSameSecret(sent: string, secret: string): Promise<boolean> {
  const digest = async (text: string): Promise<Uint8Array> =>
    new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));
  const [ours, theirs] = await Promise.all([digest(secret), digest(sent)]);
  return ours.reduce((difference, byte, index) => difference | (byte ^ (theirs[index] ?? 0)), 0) === 0;
}
