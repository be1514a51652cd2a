import assert from "node:assert/strict";
import { formatted } from "./markdown.ts";
import { DOCS_FOLDER, referencePages } from "./pages.ts";

Deno.test("the reference pages are up to date, and the formatter leaves them alone", async () => {
  for (const [name, text] of await referencePages()) {
    const written = await Deno.readTextFile(new URL(name, DOCS_FOLDER));
    assert.ok(written === text, `docs/${name} is stale: run scripts/docs`);
    assert.ok(await formatted(text) === text, `deno fmt would change docs/${name}`);
  }
});
