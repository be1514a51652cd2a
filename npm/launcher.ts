#!/usr/bin/env node
// The npm package's `steadfast` command. It runs on Node, and starts the product on the Deno that npm installed.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const DENO_PACKAGE = `@deno/${process.platform}-${process.arch}${process.platform === "linux" ? "-glibc" : ""}`;
const IS_WINDOWS = process.platform === "win32";

function beside(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

/** A global install from Git has a copy of its own. Where npm has left out the package, one on PATH may stand in. */
function findDeno(): string {
  if (existsSync(beside("deno"))) return beside("deno");
  try {
    return createRequire(import.meta.url).resolve(`${DENO_PACKAGE}/deno${IS_WINDOWS ? ".exe" : ""}`);
  } catch (error) {
    if (
      error instanceof Error && "code" in error &&
      error.code === "MODULE_NOT_FOUND"
    ) return "deno";
    throw error;
  }
}

// On Windows the console tells the child itself, and `kill` would end it before its report.
for (const signal of SIGNALS) {
  process.on(signal, () => IS_WINDOWS || child.kill(signal));
}

const run = ["run", "--quiet", "--allow-all", "--config", beside("runtime.json"), beside("supervised.js")];
const child = spawn(findDeno(), [...run, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", NPM_LAUNCHER_PID: String(process.pid) },
});

child.on("error", ({ message }) => {
  console.error(`error: cannot start Deno, on which Steadfast runs: ${message}`);
  console.error(`   = help: install again without \`--omit=optional\` to get \`${DENO_PACKAGE}\`, or put Deno on PATH`);
  process.exit(1);
});

child.on("exit", (code, signal) => {
  if (signal === null) process.exit(code);
  // The caller is to see the same death. The code stands if Node ignores that signal.
  process.exitCode = 1;
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
