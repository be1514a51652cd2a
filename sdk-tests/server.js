import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";

const PRODUCT = fileURLToPath(new URL("../scripts/steadfast", import.meta.url));

/** The flags that Stainless SDKs start their mock with. */
export const BRACKETS = ["query-array", "form-array", "query-object", "form-object"]
  .map((place) => `--validator-${place}-format=brackets`);

/** A spec in the folder given to `scripts/sdk-tests`, and a reason to skip its suite if it is not there. */
export function specInFolder(name) {
  const folder = process.env.SPEC_FOLDER ?? "";
  const path = join(folder, name);
  const reason = folder === "" ? `needs a folder with ${name} as the argument` : `${path} is absent`;
  return { path, skip: folder !== "" && existsSync(path) ? false : reason };
}

/** Serves a spec for as long as the calling suite runs. The result's `url` is set by the time its tests start. */
export function serveForSuite(spec, flags = []) {
  const server = { url: "" };
  let child;
  before(async () => {
    const args = ["--host", "127.0.0.1", "-p", "0", "-q", "--log-format=json", "--stream-interval=1", ...flags, spec];
    child = spawn(PRODUCT, args, { stdio: ["ignore", "pipe", "inherit"] });
    for await (const line of createInterface({ input: child.stdout })) {
      server.url = JSON.parse(line).server.url;
      break;
    }
    child.stdout.resume();
    assert.notEqual(server.url, "", "the server ended before it was ready");
    assert.equal((await (await fetch(`${server.url}/_x-steady/health`)).json()).status, "healthy");
  });
  after(async () => {
    if (child?.kill("SIGTERM")) await once(child, "exit");
  });
  return server;
}

/** Everything that a stream or a pager yields. One that goes on for ever fails instead. */
export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) assert.ok(items.push(item) < 100, "it does not end");
  return items;
}
