import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

/** The command line that starts the product, on the Deno that runs the tests. */
export const PRODUCT: readonly string[] = [
  Deno.execPath(),
  ...["run", "--quiet", "--allow-all", "--config", join(ROOT, "deno.json"), join(ROOT, "cmd/steadfast.ts")],
];

/** Only keeps a broken test from hanging. */
const PATIENCE_MS = 60_000;

export interface ProcessOptions {
  /** By default the root of the checkout. */
  readonly cwd?: string;
  /** Added to the tests' environment, from which `CI` and `STEADFAST_*` are removed. */
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string;
}

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The product as a child process. `await using` ends it. */
export class Product {
  /** What it has written so far. */
  stdout = "";
  stderr = "";
  /** Settles when it has exited and all its output is read. */
  readonly finished: Promise<Outcome>;
  readonly #child: Deno.ChildProcess;
  #running = true;

  constructor(args: readonly string[], { cwd = ROOT, env, stdin = "" }: ProcessOptions = {}) {
    const inherited = Object.entries(Deno.env.toObject()).filter(([name]) => !/^(CI$|STEADFAST_)/.test(name));
    this.#child = new Deno.Command(Deno.execPath(), {
      args: [...PRODUCT.slice(1), ...args],
      cwd,
      clearEnv: true,
      env: { ...Object.fromEntries(inherited), ...env },
      stdin: stdin === "" ? "null" : "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.finished = Promise.all([
      this.#child.status.finally(() => this.#running = false),
      this.#collect("stdout"),
      this.#collect("stderr"),
      stdin !== "" && new Blob([stdin]).stream().pipeTo(this.#child.stdin),
    ]).then(([{ code }]) => ({ code, stdout: this.stdout, stderr: this.stderr }));
  }

  async #collect(stream: "stdout" | "stderr"): Promise<void> {
    for await (const text of this.#child[stream].pipeThrough(new TextDecoderStream())) this[stream] += text;
  }

  /** Waits until its output matches. Fails, showing the output, if it exits first. */
  async waitFor(pattern: RegExp, stream: "stdout" | "stderr" = "stdout"): Promise<RegExpExecArray> {
    const deadline = Date.now() + PATIENCE_MS;
    while (this.#running && Date.now() < deadline && !pattern.test(this[stream])) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    if (!this.#running) await this.finished;
    const match = pattern.exec(this[stream]);
    if (match === null) throw new Error(`${stream} never matched ${pattern}:\n${this.stdout}\n${this.stderr}`);
    return match;
  }

  /** Sends a signal and waits for the exit. */
  stop(signal: Deno.Signal = "SIGTERM"): Promise<Outcome> {
    if (this.#running) this.#child.kill(signal);
    return this.finished;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop("SIGKILL");
  }
}

/** Runs the product to its end. */
export async function runProduct(args: readonly string[], options?: ProcessOptions): Promise<Outcome> {
  const product = new Product(args, options);
  const timer = setTimeout(() => product.stop("SIGKILL"), PATIENCE_MS);
  return await product.finished.finally(() => clearTimeout(timer));
}

/** Starts the server on a free loopback port, unless `args` name another, and waits for its ready line. */
export async function startServer(
  args: readonly string[],
  options?: ProcessOptions,
): Promise<Product & { readonly url: string }> {
  const product = new Product(["--host", "127.0.0.1", "--port", "0", ...args], options);
  try {
    const [url] = await product.waitFor(/https?:\/\/[^\s/"]+:\d+(?=\D)/);
    return Object.assign(product, { url });
  } catch (error) {
    await product.stop("SIGKILL");
    throw error;
  }
}

/** A temporary folder holding these files. `using` removes it. */
export class TempFolder {
  readonly path: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "steadfast-test-" }));

  constructor(files: Readonly<Record<string, string>> = {}) {
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  /** The full path of a file in it. */
  pathOf(name: string): string {
    return join(this.path, name);
  }

  write(name: string, text: string): void {
    Deno.mkdirSync(dirname(this.pathOf(name)), { recursive: true });
    Deno.writeTextFileSync(this.pathOf(name), text);
  }

  read(name: string): string {
    return Deno.readTextFileSync(this.pathOf(name));
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
