import { statSync } from "node:fs";
import { clearTimeout, setTimeout } from "node:timers";

/** The shortest time between two looks at the files. */
const POLL_MS = 100;
/** With very many files, looking takes at most one part in this many of the time. */
const REST_FACTOR = 20;
/** Equal to no real stamp. */
const STALE = "";

/**
 * Notices when any of a set of files changes, appears or goes. It polls, because file events miss too much: a folder
 * that does not exist yet, a link that is swapped, a volume mounted in a container. It keeps no process alive.
 */
export class FileWatcher {
  #stamps = new Map<string, string>();
  #restMs = POLL_MS;
  #isClosed = false;
  #wake = (): void => {};

  /** Watches these `file:` URLs and no others. One that is new here and was written after `readAt` counts as changed. */
  watch(urls: readonly string[], readAt: Date): void {
    this.#stamps = new Map(urls.map((url) => [url, this.#stamps.get(url) ?? stampOf(url, readAt)]));
  }

  /**
   * Gives `true` once something has changed and then stood still for a moment, since one save may be several writes,
   * and `false` once the watcher is closed.
   */
  async nextChange(): Promise<boolean> {
    while (!this.#isClosed && !await this.#changesMeanwhile());
    while (!this.#isClosed && await this.#changesMeanwhile());
    return !this.#isClosed;
  }

  /** Takes every file to have changed. */
  invalidate(): void {
    for (const url of this.#stamps.keys()) this.#stamps.set(url, STALE);
  }

  close(): void {
    this.#isClosed = true;
    this.#wake();
  }

  async #changesMeanwhile(): Promise<boolean> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.#restMs).unref();
      this.#wake = () => resolve(clearTimeout(timer));
    });
    const startedAt = performance.now();
    let changed = false;
    for (const [url, known] of this.#stamps) {
      const stamp = stampOf(url);
      changed ||= stamp !== known;
      this.#stamps.set(url, stamp);
    }
    this.#restMs = Math.max(POLL_MS, (performance.now() - startedAt) * REST_FACTOR);
    return changed;
  }
}

/** Text that differs whenever the file does. */
function stampOf(url: string, readAt?: Date): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(new URL(url));
    if (readAt !== undefined && Math.floor(mtimeMs) > readAt.getTime()) return STALE;
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch (error) {
    // Missing or out of reach is one more state of the file; loading reports the cause.
    if (error instanceof Error) return "code" in error ? String(error.code) : error.name;
    throw error;
  }
}
