/** RFC 9110, section 7.6.1, and the older names that servers still treat so. */
const HOP_BY_HOP = [
  "connection",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authorization",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];

/** Headers by which a request names a host or a path other than its own, and those that the hop sets for itself. */
const NOT_FORWARDED =
  /^(?:host|forwarded|x-forwarded-(?:host|server)|x-(?:original|rewrite)-url|expect|http2-settings)$/;
const CONTROL_PREFIX = "x-steady-";
const READABLE_CODING = /^\s*(?:gzip|deflate|identity)\s*(?:;|$)/i;

/** The headers of a message that are meant for its far end, and are not the mock's own. */
export function endToEnd(headers: Headers): Headers {
  const named = (headers.get("connection") ?? "").toLowerCase().split(",").map((name) => name.trim());
  const dropped = new Set([...HOP_BY_HOP, ...named]);
  const kept = new Headers();
  for (const [name, value] of headers) {
    if (!dropped.has(name) && !name.startsWith(CONTROL_PREFIX)) kept.append(name, value);
  }
  // Beside `Transfer-Encoding`, a length says nothing.
  if (headers.has("transfer-encoding")) kept.delete("content-length");
  return kept;
}

/** A request's headers as the backend gets them. An answer that is to be checked must come in a coding that we read. */
export function forwardedHeaders(request: Request, via: string, isChecked: boolean): Headers {
  const headers = new Headers([...endToEnd(request.headers)].filter(([name]) => !NOT_FORWARDED.test(name)));
  headers.append("via", via);
  const codings = headers.get("accept-encoding");
  if (isChecked && codings !== null) {
    const readable = codings.split(",").filter((coding) => READABLE_CODING.test(coding));
    headers.set("accept-encoding", readable.join(",").trim() || "identity");
  }
  return headers;
}
