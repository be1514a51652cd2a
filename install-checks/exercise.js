import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newFolder, ROOT, run, serve } from "./support.js";

const { version } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));

/** A folder that holds only the spec, its handlers, and a package that those import. */
export function folderWithSpec() {
  const folder = newFolder("work");
  cpSync(join(ROOT, "install-checks/fixtures"), folder, { recursive: true });
  mkdirSync(join(folder, "node_modules/pet-name"), { recursive: true });
  writeFileSync(join(folder, "node_modules/pet-name/index.js"), 'module.exports = "Rex";');
  return folder;
}

/** Puts an installed command through what every form must do, with each part that it loads only on demand. */
export async function exercise(t, command, env, proxyCommand = command) {
  const options = { cwd: folderWithSpec(), env };
  assert.equal(await run([...command, "--version"], options), `steadfast ${version}\n`);

  const server = await serve(t, [...command, "pets.yaml", "--auto-reload"], options);
  const good = await fetch(`${server.url}/pets?limit=2`);
  assert.equal(good.status, 200);
  assert.equal(typeof (await good.json())[0].name, "string");
  const bad = await fetch(`${server.url}/pets?limit=many`);
  assert.equal(bad.status, 400);
  assert.match(await bad.text(), /query parameter `limit` must be/);
  const postXml = (body) =>
    fetch(`${server.url}/pets`, { method: "POST", headers: { "content-type": "application/xml" }, body });
  assert.equal((await postXml("<pet><name>Rex</name></pet>")).status, 204);
  assert.equal((await postXml("<pet></pet>")).status, 400);
  server.child.kill("SIGTERM");
  const { code, output } = await server.ended;
  assert.equal(code, 1, "a session with a fault of the SDK fails");
  assert.match(output, /4 requests/);

  await run([...command, "validate", "pets.yaml", "--format", "sarif", "--output", "lint.sarif"], options);
  assert.equal(JSON.parse(readFileSync(join(options.cwd, "lint.sarif"), "utf8")).version, "2.1.0");
  const broken = await run([...command, "validate", "/dev/stdin"], { ...options, input: "openapi: [\n" }, 3);
  assert.match(broken, /E1001.*invalid YAML/);
  assert.match(await run([...command, "explain", "E1001"], options), /E1001/);
  await run([...command, "convert", "pets.yaml", "-o", "pets.json"], options);
  assert.equal(JSON.parse(readFileSync(join(options.cwd, "pets.json"), "utf8")).info.title, "Pets");

  const api = await serve(t, [...command, "pets.json", "--handlers", "handlers.ts"], options);
  const proxy = await serve(t, [...proxyCommand, "pets.yaml", "--proxy", api.url, "--proxy-paths", "/**"], options);
  assert.deepEqual(await (await fetch(`${proxy.url}/pets`)).json(), [{
    name: "Rex",
  }]);
  assert.equal((await fetch(`${proxy.url}/_x-steady/requests`)).status, 200);
  proxy.child.kill("SIGTERM");
  assert.doesNotMatch((await proxy.ended).output, /warning|deprecated|unstable/i);
  assert.match(await run([...command, "verify", "pets.yaml", "--base-url", api.url], options), /1 +conforms/);
}
