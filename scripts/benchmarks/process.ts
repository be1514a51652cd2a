import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));
export const CACHE: string = join(ROOT, ".cache/bench");

/** A program and its first arguments. */
export type Argv = readonly [string, ...string[]];

/** A fault of the set-up, shown without a stack trace. */
export class BenchError extends Error {}

/** One HTTP request, as plain data. */
export interface Call {
  readonly method: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
}

const HOST = "127.0.0.1";
const START_TIMEOUT_MS = 180_000;
const POLL_MS = 2;
/** No colour, no log format of CI's, and no calls home. */
const ENVIRONMENT = { NO_COLOR: "1", CI: "", REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };

/** Runs a program to its end and gives its standard output. */
export async function run([program, ...args]: Argv, options: Deno.CommandOptions = {}): Promise<string> {
  try {
    const command = new Deno.Command(program, { args, env: ENVIRONMENT, ...options });
    const { code, stdout, stderr } = await command.output();
    if (code !== 0) throw new BenchError(`${program} exited with ${code}:\n${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout);
  } catch (error) {
    throw error instanceof Deno.errors.NotFound ? new BenchError(`\`${program}\` is not installed`) : error;
  }
}

/** The time and peak memory of a linter, which exits with 1 when it finds errors. */
export async function timeLinter(argv: Argv): Promise<{ ms: number; mb: number }> {
  const began = performance.now();
  const quietly = '"$@" >/dev/null 2>&1; [ $? -le 1 ]';
  const kilobytes = join(CACHE, "peak");
  await run(["time", "-f", "%M", "-o", kilobytes, "sh", "-c", quietly, "sh", ...argv], { cwd: CACHE });
  return { ms: performance.now() - began, mb: Number(Deno.readTextFileSync(kilobytes)) / 1024 };
}

/** A mock server on loopback, with default flags and its log thrown away. `await using` ends it. */
export class Server {
  readonly url: string;
  readonly launchedAt: number = performance.now();
  readonly #child: Deno.ChildProcess;
  #hasExited = false;

  private constructor([program, ...first]: Argv, spec: string, port: number) {
    const args = [...first, "--host", HOST, "-p", String(port), spec];
    this.url = `http://${HOST}:${port}`;
    this.#child = new Deno.Command(program, { args, env: ENVIRONMENT, stdin: "null", stdout: "null" }).spawn();
    this.#child.status.then(() => this.#hasExited = true);
  }

  /** Settles once it takes connections. */
  static async start(argv: Argv, spec: string): Promise<Server> {
    const port = freePort();
    const server = new Server(argv, spec, port);
    while (!await isListening(port)) {
      if (server.#hasExited || performance.now() - server.launchedAt > START_TIMEOUT_MS) {
        await server[Symbol.asyncDispose]();
        throw new BenchError(`${argv.join(" ")} did not serve ${spec}`);
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    return server;
  }

  /** The body of the answer, which must have this status. */
  async expect(status: number, { path, ...init }: Call): Promise<string> {
    const response = await fetch(this.url + path, { ...init, redirect: "manual" });
    const text = await response.text();
    if (response.status === status) return text;
    throw new BenchError(`${path} was answered with ${response.status}, not ${status}: ${text.slice(0, 500)}`);
  }

  /** Resident memory, now or at its peak. */
  megabytes(when: "now" | "peak"): number {
    const status = Deno.readTextFileSync(`/proc/${this.#child.pid}/status`);
    return Number((when === "now" ? /VmRSS:\s+(\d+)/ : /VmHWM:\s+(\d+)/).exec(status)?.[1]) / 1024;
  }

  /** Has `wrk` run a Lua script over 32 connections. */
  async load(script: string, seconds: number): Promise<{ requests: number; perSecond: number; refused: number }> {
    const path = join(CACHE, "load.lua");
    Deno.writeTextFileSync(path, script);
    const report = await run(["wrk", "-t1", "-c32", `-d${seconds}s`, "--timeout", "10s", "-s", path, this.url]);
    const read = (pattern: RegExp): number => Number(pattern.exec(report)?.[1] ?? 0);
    return {
      requests: read(/(\d+) requests in/),
      perSecond: read(/Requests\/sec:\s+([\d.]+)/),
      refused: read(/Non-2xx or 3xx responses: (\d+)/),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.#hasExited) this.#child.kill("SIGKILL");
    await this.#child.status;
  }
}

function freePort(): number {
  using listener = Deno.listen({ hostname: HOST, port: 0 });
  return listener.addr.port;
}

async function isListening(port: number): Promise<boolean> {
  try {
    (await Deno.connect({ hostname: HOST, port })).close();
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.ConnectionRefused) return false;
    throw error;
  }
}
