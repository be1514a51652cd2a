import { isJsonObject, type Json, type JsonObject, parseJson, stringifyJson } from "@steadfast/json-schema";
import { splitTarget } from "../../contract/target.ts";
import { quoteList } from "../../diagnostics/wording.ts";
import type { App } from "../app.ts";
import { isPreflight } from "../cors.ts";
import { mergeReports } from "./merge_reports.ts";

const ROOT = "/_x-steady/";

/**
 * The server's own routes where they stand outside every prefix. An app answers first, so that its guard, its refusals
 * and its CORS headers hold, and the answer is then widened to all of them.
 */
export async function answerSharedRoute(request: Request, apps: readonly App[], fallback: App): Promise<Response> {
  const { path, query } = splitTarget(request.url);
  const [route = ""] = path.slice(ROOT.length).split("/");
  if (apps.length === 1 || isPreflight(request)) return await fallback.fetch(request);
  if (route === "reset" || route === "scenarios" || route === "requests") {
    const answers: Response[] = [];
    for (const app of apps) answers.push(await app.fetch(request));
    if (route === "requests") return await mergeRequests(answers, apps, query) ?? firstOf(answers);
    return firstOf([...answers.filter(({ ok }) => !ok), ...answers]);
  }
  if ((route === "state" || route === "overrides") && fallback.prefix !== "") {
    const suggestion = `use ${quoteList(apps.map(({ prefix }) => prefix + ROOT + route))}`;
    return Response.json({ error: `each spec has its own \`${route}\``, suggestion }, { status: 404 });
  }
  const answer = await fallback.fetch(request);
  if (!answer.ok) return answer;
  const specs = apps.map(describe);
  if (route === "health") return withBody(answer, { ...await objectIn(answer), specs });
  if (route === "spec" && fallback.prefix !== "") return withBody(answer, { specs });
  if (route === "report") return withBody(answer, (await import("../log/json.ts")).reportToJson(mergeReports(apps)));
  return answer;
}

function describe({ prefix, spec }: App): JsonObject {
  return { prefix: prefix || "/", title: spec.title, version: spec.apiVersion, url: `${prefix}${ROOT}spec` };
}

/** An operation that the query names may be known to only some of the apps. */
async function mergeRequests(answers: Response[], apps: readonly App[], query: string): Promise<Response | undefined> {
  const lists = await Promise.all(answers.map(async (answer, index) => {
    const { requests } = answer.ok ? await objectIn(answer) : {};
    const prefix = apps[index]?.prefix || "/";
    return Array.isArray(requests) ? requests.filter(isJsonObject).map((one): JsonObject => ({ ...one, prefix })) : [];
  }));
  const all = lists.flat().sort((a, b) => Date.parse(String(a.time)) - Date.parse(String(b.time)));
  const model = answers.find(({ ok }) => ok);
  return model && withBody(model, { requests: all.slice(-Number(new URLSearchParams(query).get("limit"))) });
}

function firstOf([first = Response.error()]: readonly Response[]): Response {
  return first;
}

async function objectIn(answer: Response): Promise<JsonObject> {
  const value = parseJson(await answer.text());
  return isJsonObject(value) ? value : {};
}

function withBody({ status, headers }: Response, body: Json): Response {
  return new Response(stringifyJson(body), { status, headers });
}
