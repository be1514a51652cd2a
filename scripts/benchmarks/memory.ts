import { join } from "node:path";
import { table } from "../reference/markdown.ts";
import { STEADFAST } from "./contenders.ts";
import { whole } from "./figures.ts";
import { BenchError, ROOT, Server } from "./process.ts";

const REQUESTS = 1_000_000;
const SAMPLES = 5;

/** No two requests are alike, and half of them are at fault. */
const SCRIPT = `
local count = os.time() % 10000 * 1000000
local json = "application/json"
function request()
  count = count + 1
  local kind, n = count % 8, string.format("%d", count)
  if kind == 0 then return wrk.format("GET", "/authors/" .. n) end
  if kind == 1 then return wrk.format("GET", "/authors", { ["X-Steady-Seed"] = n }) end
  if kind == 2 then return wrk.format("GET", "/authors", { Accept = json .. ", text/x-" .. n }) end
  if kind == 3 then return wrk.format("GET", "/books", { ["X-Steady-Namespace"] = n }) end
  if kind == 4 then return wrk.format("GET", "/missing-" .. n) end
  if kind == 5 then return wrk.format("GET", "/books?limit=all" .. n .. "&name" .. n .. "=1") end
  if kind == 6 then return wrk.format("POST", "/books", { ["Content-Type"] = json }, '{"key' .. n .. '":1}') end
  return wrk.format("POST", "/books", { ["Content-Type"] = "text/x-" .. n }, n)
end`;

/** Resident memory over a million requests. */
export async function benchMemory(): Promise<string> {
  await using server = await Server.start(STEADFAST, join(ROOT, "test-fixtures/bookshop.yaml"));
  const rows: string[][] = [];
  let [sent, refused] = [0, 0];
  for (let sample = 1; sample <= SAMPLES; sample++) {
    while (sent < REQUESTS * sample / SAMPLES) {
      const round = await server.load(SCRIPT, 1);
      if (round.requests === 0) throw new BenchError(`the server stopped answering after ${sent} requests`);
      sent += round.requests;
      refused += round.refused;
    }
    rows.push([sent, refused, server.megabytes("now"), server.megabytes("peak")].map(whole));
  }
  return table(["Requests", "Refused", "Resident MiB", "Peak MiB"], rows);
}
