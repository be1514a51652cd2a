/** In a list of origins, allows them all. */
const ANY_ORIGIN = "*";

const LOOPBACK_ORIGIN = /^https?:\/\/(?:(?:[a-z0-9-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;
const PREFLIGHT_VARY =
  "Origin, Access-Control-Request-Method, Access-Control-Request-Headers, Access-Control-Request-Private-Network";
const PREFLIGHT_MAX_AGE_SECONDS = "600";

/** Whether a request is a browser's question about another request, rather than a call of the API. */
export function isPreflight(request: Request): boolean {
  return request.method === "OPTIONS" && request.headers.has("access-control-request-method");
}

/** Which pages may read the server's answers: those on loopback, and those named. */
export class CorsPolicy {
  readonly #origins: ReadonlySet<string>;

  /** Takes origins as browsers send them. */
  constructor(origins: readonly string[]) {
    this.#origins = new Set(origins);
  }

  allows(origin: string): boolean {
    return LOOPBACK_ORIGIN.test(origin) || this.#origins.has(origin) || this.#origins.has(ANY_ORIGIN);
  }

  /** Grants whatever an allowed origin asks for, so that the request itself arrives and gets a real diagnostic. */
  answerPreflight(request: Request, origin: string): Response {
    const headers = new Headers({ vary: PREFLIGHT_VARY });
    if (!this.allows(origin)) {
      const body = { error: "Origin not allowed", suggestion: `Start the server with --cors ${origin}` };
      return Response.json(body, { status: 403, headers });
    }
    grant(headers, origin);
    for (const [asked, allowed] of [["method", "methods"], ["headers", "headers"], ["private-network"]]) {
      const value = request.headers.get(`access-control-request-${asked}`);
      if (value !== null) headers.set(`access-control-allow-${allowed ?? asked}`, value);
    }
    headers.set("access-control-max-age", PREFLIGHT_MAX_AGE_SECONDS);
    return new Response(null, { status: 204, headers });
  }

  /** Adds the CORS headers to an answer, in place. */
  share(response: Response, origin: string): Response {
    if (response.type === "error") return response;
    const { headers } = response;
    if (this.allows(origin)) {
      // With credentials a wildcard is taken literally, so every header is named.
      const exposed = [...headers.keys()].filter((name) => !name.startsWith("access-control-"));
      headers.set("access-control-expose-headers", exposed.join(", "));
      grant(headers, origin);
    } else {
      // A spec that declares this header must not open the server to every page.
      headers.delete("access-control-allow-origin");
    }
    headers.append("vary", "Origin");
    return response;
  }
}

function grant(headers: Headers, origin: string): void {
  headers.set("access-control-allow-origin", origin);
  headers.set("access-control-allow-credentials", "true");
}
