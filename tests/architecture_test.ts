import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";

const ROOT = join(import.meta.dirname, "..");
/** Each layer may import only those after it. */
const LAYERS = ["cmd", "src", "packages/openapi", "packages/json-schema", "packages/json-pointer"];
const EDGE = ["cmd/", "src/cli/", "src/server/"];

const sources = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.endsWith("_test.ts"))
    .map((name) => ({
      layer,
      path: join(layer, name),
      code: withoutComments(readFileSync(join(ROOT, layer, name), "utf8")),
    }))
);

function withoutComments(text) {
  return text.replace(/^\s*(?:\/\/|\/?\*).*$/gm, "");
}

function importsOf(code) {
  return [...code.matchAll(/(?:\bfrom |\bimport\(\s*|^import )"([^"]+)"/gm)].map(([, specifier]) => specifier);
}

Deno.test("imports point one way, and into a package only by its name", () => {
  const strays = sources.flatMap(({ layer, path, code }) =>
    importsOf(code).filter((specifier) => {
      if (specifier.startsWith("@steadfast/")) {
        return LAYERS.indexOf(specifier.replace("@steadfast", "packages")) <= LAYERS.indexOf(layer);
      }
      if (!specifier.startsWith(".") || !specifier.endsWith(".ts")) return false;
      const target = normalize(join(dirname(path), specifier));
      return !target.startsWith(`${layer}/`) && !(layer === "cmd" && target.startsWith("src/"));
    }).map((specifier) => `${path} imports ${specifier}`)
  );
  assert.ok(sources.length > 100);
  assert.deepEqual(strays, []);
});

Deno.test("only the edge touches the runtime", () => {
  const inner = sources.filter(({ path }) => !EDGE.some((folder) => path.startsWith(folder)));
  assert.deepEqual(inner.filter(({ code }) => /\bDeno\./.test(code)).map(({ path }) => path), []);
});

Deno.test("the product imports no test dependency and turns no text into code", () => {
  const offenders = sources.filter(({ code }) =>
    importsOf(code).some((specifier) => /^(?:ajv|fast-check|hono)/.test(specifier)) ||
    /\bnew Function\(|= eval\(/.test(code)
  );
  assert.deepEqual(offenders.map(({ path }) => path), []);
});

Deno.test("no module of Node's is loaded with `import()`, which Jest refuses", () => {
  assert.deepEqual(sources.filter(({ code }) => /\bimport\(\s*"node:/.test(code)).map(({ path }) => path), []);
});
