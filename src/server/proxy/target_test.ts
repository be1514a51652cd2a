import assert from "node:assert/strict";
import * as fc from "fast-check";
import { escapeIn, targetOf } from "./target.ts";

const BACKEND = new URL("http://backend.test/base/");

Deno.test("a path that is let through stays below the backend's, however often it is decoded", async () => {
  const pieces = ["/", "//", "\\", ".", "..", "%2e", "%2E", "%2f", "%5c", "%25", "252e", "a", "@", ";", "é", " "];
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (parts) => {
      const path = `/${parts.join("")}`;
      if (escapeIn("GET", path) !== undefined) return;
      const target = targetOf(BACKEND, path, "", []);
      for (const reading of [target, unescape(target), unescape(unescape(target))]) {
        assert.ok(new URL(reading, BACKEND).href.startsWith(BACKEND.href), reading);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

Deno.test("dots that are no segment of their own pass, and a tunnel does not", () => {
  for (const path of ["/compare/a..b", "/a/...", "/.well-known/x", "/a%2Fb"]) {
    assert.equal(escapeIn("GET", path), undefined);
  }
  assert.match(escapeIn("CONNECT", "/"), /tunnel/);
});

Deno.test("the query keeps its spelling and order, less the names that are dropped", () => {
  const root = new URL("http://backend.test");
  assert.equal(targetOf(root, "//a//b", "?b=%7e&%5F_code=1&a&b=+", ["__code"]), "/a//b?b=%7e&a&b=+");
  assert.equal(targetOf(root, "/café", "?__code=1", ["__code"]), "/caf%C3%A9");
});
