import { type Json, stringifyJson } from "@steadfast/json-schema";
import { splitTarget } from "../contract/target.ts";
import type { Mock } from "../mock/mock.ts";
import { VERSION } from "../version.ts";

const PREFIX = "/_x-steady/";

const ROUTES: ReadonlyMap<string, (mock: Mock) => Json> = new Map<string, (mock: Mock) => Json>([
  [`${PREFIX}health`, ({ spec, cachedAnswers }) => ({
    status: "healthy",
    version: VERSION,
    spec: { title: spec.title, version: spec.apiVersion },
    schemas: { totalRefs: spec.referenceCount, cached: cachedAnswers },
  })],
  [`${PREFIX}spec`, ({ spec }) => spec.root.value ?? null],
  [`${PREFIX}redirected`, () => ({ status: "redirected" })],
]);

/** The path of a URL, if it lies where the server's own routes do. */
export function builtinPathOf(url: string): string | undefined {
  if (!url.includes(PREFIX)) return undefined;
  const { path } = splitTarget(url);
  return path.startsWith(PREFIX) ? path : undefined;
}

/**
 * The answer of a route that is open to all, if the path names one. They take any method, since a 307 or 308 brings
 * the original one to `redirected`.
 */
export function answerOpenRoute(path: string, mock: Mock): Response | undefined {
  const route = ROUTES.get(path);
  return route && builtinResponse(route(mock));
}

/** How the server's own routes answer. */
export function builtinResponse(body: Json, status = 200, more: Record<string, string> = {}): Response {
  const headers = { ...more, "content-type": "application/json", "cache-control": "no-store" };
  return new Response(stringifyJson(body), { status, headers });
}
