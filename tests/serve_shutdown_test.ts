import assert from "node:assert/strict";
import { post, SHOP } from "./support/app.ts";
import { startServer } from "./support/process.ts";

type Call = readonly [path: string, init?: RequestInit];

const CLEAN: Call = ["/items?limit=1"];
const NOTE: Call = ["/items?limit=9"];
const AMBIGUOUS_INFO: Call = ["/items?limit=1&other=1"];
const AMBIGUOUS_WARNING: Call = ["/items", post({ name: null })];
const WRONG: Call = ["/items"];

async function session(args: string[], calls: Call[], env = {}, signal: Deno.Signal = "SIGTERM") {
  await using server = await startServer([...args, "-"], { stdin: SHOP, env });
  for (const [path, init] of calls) await (await fetch(server.url + path, init)).bytes();
  return { ...await server.stop(signal), url: server.url };
}

const EXITS: [title: string, args: string[], calls: Call[], code: number][] = [
  ["notes and ambiguous requests pass by default", [], [CLEAN, NOTE, AMBIGUOUS_WARNING], 0],
  ["an unknown path fails", [], [["/unknown"]], 1],
  ["an SDK's fault fails even when it is not rejected", ["--reject-on-sdk-error=false"], [WRONG], 1],
  ["--fail-on-ambiguous fails even on an info", ["--fail-on-ambiguous"], [AMBIGUOUS_INFO], 1],
  ["--fail-on-warnings fails on a warning", ["--fail-on-warnings"], [AMBIGUOUS_WARNING], 1],
  ["--fail-on-warnings passes an info", ["--fail-on-warnings"], [AMBIGUOUS_INFO], 0],
  ["a content note never fails", ["--fail-on-warnings", "--fail-on-ambiguous"], [NOTE], 0],
];
for (const [title, args, calls, code] of EXITS) {
  Deno.test(`at shutdown, ${title}`, async () => assert.equal((await session(args, calls)).code, code));
}

Deno.test("SIGINT ends the log with the report, and a pipe gets no colour", async () => {
  const { stdout, stderr, code } = await session([], [CLEAN, WRONG, WRONG, NOTE], { NO_COLOR: "" }, "SIGINT");
  assert.deepEqual([code, stderr, stdout.includes("\x1b")], [1, "", false]);
  assert.equal(stdout.match(/^\[.*\] GET \/items/gm)?.length, 4);
  assert.match(stdout, /Session: 4 requests \(50% structurally valid\)\nIssues: 2 sdk-issue, 1 content-note\n/);
  assert.match(stdout, /Coverage: 1\/4 endpoints \(25%\)\n\nUntested:\n {2}POST \/items\n/);
  assert.match(stdout, /Top issues:\n {2}2× E3002 \[sdk-issue\] GET \/items: .*\n {2}1× E4004 .*\n$/);
});

Deno.test("a quiet log keeps its start and its report", async () => {
  const { stdout } = await session(["-q"], [WRONG]);
  assert.match(stdout, /Ready to accept requests on [^]*Session: 1 request /);
  assert.doesNotMatch(stdout, /→|error\[/);
});

Deno.test("the JSON log has Steady's shapes", async () => {
  const args = ["--log-format", "json", "--log-bodies"];
  const { stdout, url } = await session(args, [["/items?limit=x"], ["/items", post({ name: "fig" })]]);
  const events = stdout.trimEnd().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(events.map(({ type }) => type), ["startup", "request", "request", "shutdown"]);
  for (const { id, timestamp } of events) {
    assert.match(id, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    assert.equal(new Date(timestamp).toISOString(), timestamp);
  }
  const [startup, wrong, clean, { session: totals, topIssues, coverage }] = events;
  assert.deepEqual(startup.spec, { title: "Shop", version: "1.0", endpointCount: 4 });
  assert.deepEqual([startup.server, startup.diagnostics], [{ url, rejectOnSdkError: true }, []]);
  assert.deepEqual(Object.keys(startup.timing), ["total", "phases", "memory"]);

  assert.deepEqual(wrong.request, { method: "GET", path: "/items", pathPattern: "/items", query: "?limit=x" });
  assert.deepEqual({ ...wrong.response, timing: 0 }, { status: 400, statusText: "Bad Request", timing: 0 });
  const [{ code, severity, category, requestPath, specPointer }] = wrong.diagnostics;
  assert.deepEqual([code, severity, category, requestPath], ["E3003", "error", "sdk-issue", "query.limit"]);
  assert.match(specPointer, /^#\/paths\/~1items\/get\/parameters\/0/);
  assert.deepEqual([clean.request.body, clean.response.body], [{ name: "fig" }, { id: 1, access_token: "(hidden)" }]);

  assert.deepEqual({ ...totals, duration: typeof totals.duration }, {
    duration: "number",
    requestCount: 2,
    failedCount: 1,
    validityRate: 0.5,
    categoryBreakdown: { "sdk-issue": 1 },
  });
  assert.deepEqual(Object.keys(topIssues[0]), [
    "code",
    "method",
    "path",
    "message",
    "count",
    "category",
    "attribution",
  ]);
  assert.deepEqual(coverage, { tested: 2, total: 4, untestedEndpoints: ["OPTIONS /items/{id}", "GET /events"] });
});

Deno.test("CI=true selects Steady's CI log", async () => {
  const { stdout } = await session([], [CLEAN, WRONG, NOTE], { CI: "true" });
  const shapes = stdout.replace(/\d+ms/, "0ms").replace(/:\d+\n/, "\n").replace(/^(::.*?: ).*?( \(x\d\))?$/gm, "$1…$2");
  assert.deepEqual(shapes.split("\n"), [
    "STEADY: Loaded Shop v1.0 (4 endpoints) in 0ms",
    "STEADY: Server listening at http://127.0.0.1",
    "STEADY: GET /items -> 400 (1 diagnostics)",
    "::error::STEADY E3002 [sdk-issue] query.limit: …",
    "STEADY: GET /items -> 200 (1 diagnostics)",
    "::notice::STEADY E4004 [content-note] query.limit: …",
    "",
    "STEADY: FAILED",
    "STEADY: 3 requests, 1 failed, validity 67%",
    "STEADY: Coverage 1/4 endpoints",
    "STEADY: Top issues:",
    "::error::STEADY E3002 [sdk-issue] GET /items: … (x1)",
    "::notice::STEADY E4004 [content-note] GET /items: … (x1)",
    "",
  ]);
  assert.match((await session(["--log-format=ci"], [CLEAN])).stdout, /^STEADY: PASSED$/m);
});

Deno.test("without a terminal, -i writes the plain log and says so", async () => {
  const { stdout, stderr } = await session(["-i"], [CLEAN]);
  assert.match(stderr, /`--interactive` needs a terminal/);
  assert.match(stdout, /GET \/items\?limit=1 → 200 OK/);
});
