import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import test from "node:test";
import { exercise, folderWithSpec } from "./exercise.js";
import { copyOfCheckout, freePort, newFolder, ROOT, run, serve, withoutDeno } from "./support.js";

const env = withoutDeno();
const NPM_INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];
const checkout = copyOfCheckout();

async function installLocally(source) {
  const cwd = newFolder("project");
  writeFileSync(join(cwd, "package.json"), "{}");
  await run([...NPM_INSTALL, source], { cwd, env });
  return join(cwd, "node_modules/.bin/steadfast");
}

async function installGlobally(source) {
  const prefix = newFolder("prefix");
  await run([...NPM_INSTALL, "--global", "--prefix", prefix, source], { cwd: newFolder("elsewhere"), env });
  return join(prefix, "bin/steadfast");
}

test("a Git URL installs locally", async (t) => exercise(t, [await installLocally(`git+file://${checkout}`)], env));

test("a Git URL installs globally", async (t) => exercise(t, [await installGlobally(`git+file://${checkout}`)], env));

test("a tarball", async (t) => {
  const packed = newFolder("packed");
  await run(["npm", "pack", "--pack-destination", packed], { cwd: checkout, env: { ...env, DENO: process.env.DENO } });
  const tarball = join(packed, readdirSync(packed)[0]);
  rmSync(checkout, { recursive: true });

  await t.test("installs globally", async (t) => exercise(t, [await installGlobally(tarball)], env));

  const project = newFolder("project");
  cpSync(join(ROOT, "install-checks/consumer"), project, { recursive: true });
  await run([...NPM_INSTALL, "--ignore-scripts", tarball], { cwd: project, env });
  // Only now, as npm removes a package that it does not know.
  cpSync(folderWithSpec(), project, { recursive: true });
  const bin = (name) => join(project, "node_modules/.bin", name);
  const options = { cwd: project, env };

  await t.test("installs locally, with no install script", (t) => exercise(t, [bin("steadfast")], env));

  await t.test("holds no tests, and nothing of the machine that packed it", async () => {
    const folder = join(project, "node_modules/@steadfast/cli");
    const host = new URL((await run(["npm", "config", "get", "registry"], options)).trim()).hostname;
    const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
    assert.ok(paths.includes("dist/npm/THIRD_PARTY_LICENSES"));
    for (const path of paths) {
      assert.match(path, /^(?:package\.json|README\.md|LICENSE|dist\/npm\/.*)$/);
      const text = readFileSync(join(folder, path), "utf8");
      for (const word of [`/${host}/`, checkout, ".cache/deno", "Deno.test("]) {
        assert.ok(!text.includes(word), `${path} holds ${word}`);
      }
    }
  });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    await t.test(`passes on ${signal}, and the exit code back`, async (t) => {
      const server = await serve(t, [bin("steadfast"), "pets.yaml"], options);
      await fetch(`${server.url}/pets`);
      server.child.kill(signal);
      const { code, output } = await server.ended;
      assert.equal(code, 0);
      assert.match(output, /1 request/);
    });
  }

  for (const signal of ["SIGHUP", "SIGKILL"]) {
    await t.test(`dies of ${signal}, and leaves no orphan`, { timeout: 120_000 }, async (t) => {
      const server = await serve(t, [bin("steadfast"), "pets.yaml"], options);
      server.child.kill(signal);
      assert.equal((await server.ended).signal, signal);
      await assert.rejects(fetch(`${server.url}/pets`));
    });
  }

  await t.test("runs the manual's SDK job, which fails on a fault that no test noticed", async (t) => {
    if (spawnSync("curl", ["--version"]).error) return t.skip("the job needs curl");
    const [script] = /^#!\/bin\/sh\n[^`]*/m.exec(readFileSync(join(ROOT, "docs/ci.md"), "utf8"));
    cpSync(join(project, "pets.yaml"), join(project, "api.yaml"));
    for (const [test, code] of [["curl $API_BASE_URL/pets", 0], ["curl $API_BASE_URL/cats", 1], ["exit 7", 7]]) {
      await run(["npm", "pkg", "set", `scripts.test=${test}`], options);
      await run(["sh", "-c", script], { ...options, env: { ...env, PORT: await freePort() } }, code);
    }
    await run(["npm", "exec", "--no", "--", "steadfast", "validate", "api.yaml"], options);
  });

  await t.test("has types for both kinds of module, and runs as compiled", async () => {
    cpSync(join(project, "example.mts"), join(project, "example.cts"));
    const flags = ["--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022", "--types", "node"];
    await run([bin("tsc"), ...flags, "example.mts", "example.cts"], options);
    for (const file of ["example.mjs", "example.cjs"]) {
      assert.equal(await run(["node", file], options), "200 400 1\n");
    }
  });

  await t.test("works under Node's own test runner", () => run(["node", "--test", "node.spec.mjs"], options));
  await t.test("works under Vitest", () => run([bin("vitest"), "run", "vitest.spec"], options));
  await t.test("works under Jest", () => run([bin("jest"), "--testRegex", "jest.spec.cjs"], options));
  await t.test("works under Playwright", () => run([bin("playwright"), "test", "playwright.spec"], options));
});
