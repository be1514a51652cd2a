import { splitPair } from "../../contract/decode/field.ts";
import { formDecode, percentDecode, percentEncode } from "../../contract/percent.ts";

/** Some servers decode a path again after routing it. */
const DECODINGS = 3;
/** Also as servers read it that take a backslash for a slash, or that cut a segment at `;`, `?`, `#` or a NUL. */
const PARENT_SEGMENT = /[/\\]\.\.[\t\n\r ]*(?:[/\\;?#\0]|$)/;

/** Why a request could lead outside the backend's URL, if it could. */
export function escapeIn(method: string, path: string): string | undefined {
  if (method === "CONNECT") return "`CONNECT` asks for a tunnel";
  if (path.includes("\\")) return "its path has a backslash";
  for (let round = 0, text = path; round <= DECODINGS; round++, text = percentDecode(text)) {
    if (PARENT_SEGMENT.test(text)) return "its path has a `..` segment";
  }
  return undefined;
}

/** The path and query to ask the backend for: below its own path, as they were sent, less the `dropped` names. */
export function targetOf(backend: URL, path: string, query: string, dropped: readonly string[]): string {
  const pairs = query.slice(1).split("&").filter((pair) => !dropped.includes(formDecode(splitPair(pair)[0])));
  const kept = query === "" || pairs.length === 0 ? "" : `?${pairs.join("&")}`;
  // Many servers read what follows two slashes as a host.
  const target = backend.pathname.replace(/\/+$/, "") + path.replace(/^\/+/, "/") + kept;
  return target.replace(/[^!-~]+/g, percentEncode);
}
