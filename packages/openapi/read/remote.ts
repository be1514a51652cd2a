import { isError } from "@steadfast/json-schema";
import { collect, ReadError } from "./read_error.ts";

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface FetchRules {
  readonly maxBytes: number;
  readonly timeoutMs: number;
  /** Why a URL may not be fetched, if so. Asked before each redirect is followed. */
  readonly refusalOf: (url: URL) => ReadError | undefined;
  /** The URL that the user gave, whose user name and password go to its own origin only. */
  readonly login: URL | undefined;
}

/**
 * Fetches a URL, and gives its bytes with the URL that they came from in the end.
 *
 * @throws {ReadError}
 * @throws {TooLarge}
 */
export async function readRemote(url: URL, rules: FetchRules): Promise<{ bytes: Uint8Array; location: URL }> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), rules.timeoutMs);
  try {
    return await followRedirects(url, rules, abort.signal);
  } catch (error) {
    if (abort.signal.aborted) throw new ReadError(`no whole answer within the limit of ${rules.timeoutMs} ms`);
    if (!isError(error, "TypeError")) throw error;
    throw new ReadError(
      isError(error.cause) && error.cause.message !== "" ? error.cause.message : error.message,
    );
  } finally {
    clearTimeout(timer);
  }
}

async function followRedirects(
  first: URL,
  rules: FetchRules,
  signal: AbortSignal,
): Promise<{ bytes: Uint8Array; location: URL }> {
  let location = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(location, { redirect: "manual", signal, headers: headersFor(location, rules.login) });
    if (response.ok) {
      return {
        bytes: response.body === null ? new Uint8Array() : await collect(response.body, rules.maxBytes),
        location,
      };
    }
    await response.body?.cancel();
    const next = REDIRECTS.includes(response.status) ? response.headers.get("location") : null;
    if (next === null) throw new ReadError(`the server answered ${response.status} ${response.statusText}`.trimEnd());
    location = new URL(next, location);
    const refusal = rules.refusalOf(location);
    if (refusal !== undefined) {
      throw new ReadError(`it redirects to \`${location}\`, and ${refusal.message}`, refusal.help);
    }
  }
  throw new ReadError(`it redirects more than ${MAX_REDIRECTS} times`);
}

function headersFor(url: URL, login: URL | undefined): Record<string, string> {
  const accept = "application/json, application/yaml, */*;q=0.8";
  if (login?.origin !== url.origin || login.username + login.password === "") return { accept };
  // A URL holds them percent-encoded, and `btoa` takes one character a byte.
  const bytes = `${login.username}:${login.password}`
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return { accept, authorization: `Basic ${btoa(bytes)}` };
}
