import { type Json, stringifyJson } from "@steadfast/json-schema";
import type { Mock } from "../mock/mock.ts";
import { VERSION } from "../version.ts";

const PREFIX = "/_x-steady/";
/** In a request's URL, the first slash from here on starts the path. */
const AFTER_SCHEME = "https://".length;

const ROUTES: ReadonlyMap<string, (mock: Mock) => Json> = new Map<string, (mock: Mock) => Json>([
  ["health", ({ spec, cachedAnswers }) => ({
    status: "healthy",
    version: VERSION,
    spec: { title: spec.title, version: spec.apiVersion },
    schemas: { totalRefs: spec.referenceCount, cached: cachedAnswers },
  })],
  ["spec", ({ spec }) => spec.root.value ?? null],
  ["redirected", () => ({ status: "redirected" })],
]);

/**
 * The answer of the server's own route, if the URL names one. They take any method, since a 307 or 308 brings the
 * original one to `redirected`.
 */
export function answerBuiltinRoute(url: string, mock: Mock): Response | undefined {
  const pathStart = url.indexOf("/", AFTER_SCHEME);
  if (!url.startsWith(PREFIX, pathStart)) return undefined;
  const route = ROUTES.get(url.slice(pathStart + PREFIX.length).replace(/[?#].*/s, ""));
  if (route === undefined) return undefined;
  const headers = { "content-type": "application/json", "cache-control": "no-store" };
  return new Response(stringifyJson(route(mock)), { headers });
}
