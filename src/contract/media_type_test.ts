import assert from "node:assert/strict";
import * as fc from "fast-check";
import { mediaKind, parseAccept, parseMediaType } from "./media_type.ts";

Deno.test("names are folded to lower case and values are not", () => {
  const { essence, parameters } = parseMediaType(' Multipart/Form-Data ; Boundary="a;B\\"" ;x=Y');
  assert.deepEqual([essence, ...parameters], ["multipart/form-data", ["boundary", 'a;B"'], ["x", "Y"]]);
  for (const text of ["", "json", "; utf-8", "a/b c", "a/b/c"]) assert.equal(parseMediaType(text), undefined, text);
});

Deno.test("a suffix decides the kind", () => {
  const kinds = [
    "application/problem+json",
    "application/atom+xml",
    "application/geo+json-seq",
    "image/svg+xml",
    "text/csv",
  ];
  assert.deepEqual(kinds.map(mediaKind), ["json", "xml", "json-seq", "binary", "text"]);
});

Deno.test("`Accept` keeps its usable entries and their weights", () => {
  const entries = parseAccept('text/*;x="a,b";q=0.5, junk, */*;q=0');
  assert.deepEqual(entries.map(({ range, weight }) => [range.essence, weight]), [["text/*", 0.5], ["*/*", 0]]);
  assert.equal(parseAccept(";;;"), undefined);
});

Deno.test("any quoted parameter survives parsing", async () => {
  await fc.assert(
    fc.property(fc.string(), (value) => {
      const { parameters } = parseMediaType(`a/b; k="${value.replace(/["\\]/g, "\\$&")}"; z=1`);
      assert.deepEqual([...parameters], [["k", value], ["z", "1"]]);
    }),
    { seed: 1 },
  );
});
