import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startServer } from "./support/process.ts";

const ROOT = join(import.meta.dirname, "..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const README = read("README.md");
const PAGES = readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`);

Deno.test("the README's wrong request prints the README's diagnostic", async () => {
  const [, spec] = /^scripts\/steadfast (\S+)/m.exec(README);
  const [, target] = /curl 'localhost:3000(.*?)'/.exec(README);
  const [, diagnostic] = /```text\n(.*?)```/s.exec(README);
  await using server = await startServer([spec], { cwd: ROOT });
  const response = await fetch(server.url + target);
  await response.body.cancel();
  assert.equal(response.status, 400);
  await server.waitFor(/help: .*\n/);
  assert.ok(server.stdout.includes(diagnostic), server.stdout);
});

Deno.test("the README lists every page of the manual", () => {
  assert.deepEqual(PAGES.filter((page) => !README.includes(`(${page})`)), []);
});

Deno.test("every link between pages leads to a file and a heading", () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
    );
  const broken = ["README.md", ...PAGES].flatMap((page) =>
    [...read(page).replace(/```.*?```|`[^`\n]*`/gs, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const path = file === "" ? page : join(dirname(page), file);
        return !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
      }).map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});
