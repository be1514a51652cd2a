import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Only keeps a broken check from hanging. */
const PATIENCE_MS = 120_000;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "steadfast-install-")));
const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true });
});

/** A new folder, away from the checkout, that goes when the check ends. */
export function newFolder(name) {
  return mkdtempSync(join(scratch, `${name} `));
}

/** The environment of a machine that has Node and npm, and no Deno. */
export function withoutDeno() {
  const bin = join(newFolder("path"), "bin");
  mkdirSync(bin);
  const folders = process.env.PATH.split(delimiter);
  for (const name of ["node", "npm"]) {
    symlinkSync(folders.map((folder) => join(folder, name)).find(existsSync), join(bin, name));
  }
  const PATH = [bin, ...folders.filter((folder) => !existsSync(join(folder, "deno")))].join(delimiter);
  const inherited = Object.entries(process.env)
    .filter(([name]) => !/^(CI$|DENO$|DENORT_|STEADFAST_|NODE_TEST_CONTEXT$)/.test(name));
  return { ...Object.fromEntries(inherited), PATH, NO_COLOR: "1" };
}

/** A repository of the checkout as it is now, committed or not, and with nothing built or cached. */
export function copyOfCheckout() {
  const copy = mkdtempSync(join(scratch, "checkout-"));
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
  for (const path of git(ROOT, "ls-files", "-coz", "--exclude-standard").split("\0")) {
    if (path !== "" && existsSync(join(ROOT, path))) {
      cpSync(join(ROOT, path), join(copy, path));
    }
  }
  git(copy, "init", "--quiet", "--initial-branch=main");
  git(copy, "add", ".");
  git(copy, "-c", "user.name=Check", "-c", "user.email=check@example.com", "commit", "--quiet", "-m", "Copy");
  return copy;
}

/** Starts a process. `ended` settles once it, and whatever inherited its output, is gone. */
export function start([command, ...args], options) {
  const child = spawn(command, args, { stdio: "pipe", ...options });
  const started = { child, output: "" };
  running.add(child);
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => started.output += chunk);
  }
  child.stdin.end(options.input);
  started.ended = once(child, "close").then(([code, signal]) => {
    running.delete(child);
    return { code, signal, output: started.output };
  });
  return started;
}

/** Runs a process to its end, requires an exit code, and gives its output. */
export async function run(command, options, expectedCode = 0) {
  const { code, output } = await start(command, options).ended;
  assert.equal(code, expectedCode, `${command.join(" ")}\n${output}`);
  return output;
}

/** Starts a server on a free port of loopback, and waits for its ready line. It ends with the test at the latest. */
export async function serve(t, command, options) {
  const server = start([...command, "--host", "127.0.0.1", "--port", "0"], options);
  t.after(() => server.child.kill("SIGKILL"));
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline && running.has(server.child);) {
    server.url = /Ready to accept requests on (http:\S+)\s/.exec(server.output)
      ?.[1];
    if (server.url !== undefined) return server;
    await sleep(20);
  }
  assert.fail(`the server did not start:\n${server.output}`);
}

/** A port that was free a moment ago, for a script that must be told one. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
