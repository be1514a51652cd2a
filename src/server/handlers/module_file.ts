import { resolve } from "node:path";
import { cwd } from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { displayName } from "@steadfast/openapi";
import { failureOf, inTime } from "../../mock/handlers/handlers_error.ts";
import type { Observer } from "../observer.ts";
import { FileWatcher } from "../watch.ts";
import { ModuleLoader } from "./module_loader.ts";

/** A module of handlers on disk, with the files that it imports. */
export class ModuleFile {
  /** As the user would name it. */
  readonly name: string;
  readonly #path: string;
  readonly #timeoutMs: number;
  readonly #loader = new ModuleLoader();
  readonly #watcher = new FileWatcher();
  #files: readonly string[] = [];
  #isBroken = false;

  constructor(location: string | URL, timeoutMs: number) {
    this.#path = typeof location === "string" ? resolve(location) : fileURLToPath(location);
    this.name = displayName(pathToFileURL(this.#path), cwd());
    this.#timeoutMs = timeoutMs;
  }

  /** Runs the module afresh and gives its exports. Throws whatever it throws. */
  async load(): Promise<unknown> {
    const startedAt = new Date();
    try {
      const exports = await inTime(() => this.#loader.load(this.#path), this.#timeoutMs);
      this.#files = [];
      return exports;
    } finally {
      // A broken module may get to fewer files than it has, and the mend may come in any of them.
      this.#files = [...new Set([...this.#files, ...this.#loader.files])];
      this.#watcher.watch(this.#files, startedAt);
    }
  }

  /** Until it is closed, hands `use` the exports after each save. If either throws, the last good module stays. */
  async reloadOnChange(use: (exports: unknown) => void, observer: Observer): Promise<void> {
    while (await this.#watcher.nextChange()) {
      try {
        use(await this.load());
        this.#isBroken = false;
        observer.notice({ topic: "reload", severity: "info", message: `Reloaded handlers: ${this.name}` });
      } catch (error) {
        this.#isBroken = true;
        const { message, help, frames } = failureOf(error);
        observer.notice({
          topic: "reload",
          severity: "error",
          message: `cannot reload \`${this.name}\`, so the last good handlers stay: ${message}`,
          detail: help ?? (frames.join("\n") || undefined),
        });
      }
    }
  }

  /** Tries a module again that failed, since what it lacked may have been an operation. */
  retry(): void {
    if (this.#isBroken) this.#watcher.invalidate();
  }

  close(): void {
    this.#watcher.close();
  }
}
