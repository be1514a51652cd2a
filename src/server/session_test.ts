import assert from "node:assert/strict";
import { post, testApp } from "../../tests/support/app.ts";
import type { SessionReport } from "./session.ts";

const issuesOf = ({ issues }: SessionReport) => issues.map(({ count, code, path }) => `${count} ${code} ${path}`);

Deno.test("an empty session is wholly valid and covers nothing", async () => {
  const { validityRate, tested, untested } = (await testApp()).app.report();
  assert.deepEqual([validityRate, tested.length, untested.length], [1, 0, 4]);
});

Deno.test("a request fails only through the SDK's faults, which are listed first", async () => {
  const { app, send } = await testApp();
  for (const query of ["limit=9", "limit=10", "limit=1", ""]) await send(`/items?${query}`);
  const report = app.report();
  assert.deepEqual([report.requestCount, report.failedCount, report.validityRate], [4, 1, 0.75]);
  assert.deepEqual(Object.fromEntries(report.categories), { "content-note": 2, "sdk-issue": 1 });
  assert.deepEqual(issuesOf(report), ["1 E3002 /items", "2 E4004 /items"]);
});

Deno.test("one fault is one issue whatever its value and index, and another field is another", async () => {
  const { app, send } = await testApp();
  for (const body of [{ sizes: ["a"] }, { sizes: [1, "b"] }, { name: 1 }, { name: 2 }, { owner: 1 }]) {
    await send("/items", post(body));
  }
  assert.deepEqual(issuesOf(app.report()), ["2 E3010 /items", "2 E3008 /items", "1 E3008 /items"]);
});

Deno.test("the issues are bounded, and unknown paths leave room for the others", async () => {
  const { app, send } = await testApp({ reportedIssues: 4 });
  for (const name of "abcdefghij") await send(`/${name}`);
  await send("/items");
  await send("/a");
  for (const name of "xyz") await send(`/items?limit=1&${name}=1`);
  const report = app.report();
  assert.deepEqual(issuesOf(report), ["2 E2001 /a", "1 E2001 /b", "1 E3002 /items", "1 E3015 /items"]);
  assert.deepEqual([report.failedCount, report.unlistedCount], [12, 10]);
});
