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

/**
 * The answer of the server's own route, if the URL names one. They take any method, since a 307 or 308 brings the
 * original one to `redirected`.
 */
export function answerBuiltinRoute(url: string, mock: Mock): Response | undefined {
  if (!url.includes(PREFIX)) return undefined;
  const route = ROUTES.get(splitTarget(url).path);
  if (route === undefined) return undefined;
  const headers = { "content-type": "application/json", "cache-control": "no-store" };
  return new Response(stringifyJson(route(mock)), { headers });
}
