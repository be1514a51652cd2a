import { join } from "node:path";
import type { JsonObject } from "@steadfast/json-schema";
import { table } from "../reference/markdown.ts";
import { STEADFAST } from "./contenders.ts";
import { median, whole } from "./figures.ts";
import { CACHE, type Call, Server, timeLinter } from "./process.ts";
import type { BenchSettings } from "./races.ts";
import { directorySpec, get, post } from "./workloads.ts";

const USUAL_RESOURCES = 2000;
const USUAL_ITEMS = 20_000;

/** Steadfast alone: on a spec and a body, on others ten times their size, and on the largest public spec. */
export async function benchScale({ runs }: BenchSettings): Promise<string> {
  const [usual, tenfold] = [writeSpec(USUAL_RESOURCES), writeSpec(10 * USUAL_RESOURCES)];
  const graph = await directorySpec("microsoft.com/graph-beta");
  const specs = [
    await row(`Generated, ${sizeOf(usual)}`, runs, () => measureSpec(usual, "/things1?limit=")),
    await row(`Generated, ${sizeOf(tenfold)}`, runs, () => measureSpec(tenfold, "/things1?limit=")),
    await row(`Microsoft Graph, ${sizeOf(graph)}`, runs, () => measureSpec(graph, "/users?$top=")),
  ];
  const bodies = [];
  for (const length of [USUAL_ITEMS, 10 * USUAL_ITEMS]) {
    const items = Array.from({ length }, (_, id) => ({ id, name: `thing ${id}`, tags: ["a", "b"] }));
    const call = post("/things1", items);
    bodies.push(
      await row(`${whole(length)} unique items, ${megabytes(call.body?.length)}`, runs, () => measureBody(usual, call)),
    );
  }
  return [
    table(["Spec", "First answer, ms", "Peak MiB", "First refusal, ms", "Lint, ms", "Peak MiB"], specs),
    table(["Body", "Answer, ms", "Added MiB"], bodies),
  ].join("\n\n");
}

async function row(name: string, runs: number, measure: () => Promise<number[]>): Promise<string[]> {
  const results: number[][] = [];
  while (results.length < runs) results.push(await measure());
  return [
    name,
    ...(results[0] ?? []).map((_, column) => whole(median(results.map((result) => result[column] ?? NaN)))),
  ];
}

/** `query` ends in the name of an integer parameter. The first refusal is what makes the server look up a position. */
async function measureSpec(spec: string, query: string): Promise<number[]> {
  const { ms, mb } = await timeLinter([...STEADFAST, "validate", spec]);
  await using server = await Server.start(STEADFAST, spec);
  await server.expect(200, get(`${query}1`));
  const [answeredAt, peak] = [performance.now(), server.megabytes("peak")];
  await server.expect(400, get(`${query}all`));
  return [answeredAt - server.launchedAt, peak, performance.now() - answeredAt, ms, mb];
}

async function measureBody(spec: string, call: Call): Promise<number[]> {
  await using server = await Server.start(STEADFAST, spec);
  await server.expect(200, post(call.path, []));
  const [began, before] = [performance.now(), server.megabytes("peak")];
  await server.expect(200, call);
  return [performance.now() - began, server.megabytes("peak") - before];
}

/** Writes a spec with two operations and a schema for each resource, and gives its path. */
function writeSpec(resources: number): string {
  const paths: JsonObject = {};
  const schemas: JsonObject = {};
  for (let index = 0; index < resources; index++) {
    const thing = (which: number): JsonObject => ({ $ref: `#/components/schemas/Thing${which}` });
    const content = { "application/json": { schema: { type: "array", uniqueItems: true, items: thing(index) } } };
    const responses = { 200: { description: "The things.", content } };
    const parameters = [{ name: "limit", in: "query", schema: { type: "integer", minimum: 1 } }];
    paths[`/things${index}`] = {
      get: { operationId: `list${index}`, parameters, responses },
      post: { operationId: `add${index}`, requestBody: { content }, responses },
    };
    const tags = { type: "array", items: { enum: ["a", "b"] } };
    const properties = { id: { type: "integer" }, name: { type: "string" }, tags, parent: thing(index >> 1) };
    schemas[`Thing${index}`] = { type: "object", required: ["id"], properties };
  }
  const path = join(CACHE, `things-${resources}.json`);
  const document = { openapi: "3.1.0", info: { title: "Things", version: "1" }, paths, components: { schemas } };
  Deno.writeTextFileSync(path, JSON.stringify(document));
  return path;
}

function sizeOf(path: string): string {
  return megabytes(Deno.statSync(path).size);
}

function megabytes(bytes = 0): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
