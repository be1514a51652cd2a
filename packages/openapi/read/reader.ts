import type { LoadOptions } from "../options.ts";
import { type SpecError, unreadable } from "../problem.ts";
import { readLocal } from "./local.ts";
import { displayName } from "./location.ts";
import { ReadError, TooLarge } from "./read_error.ts";

/** The bytes of a file, and where they came from after any redirects. */
export interface Fetched {
  readonly bytes: Uint8Array;
  readonly location: URL;
}

const isHttp = (url: URL): boolean => url.protocol === "http:" || url.protocol === "https:";

/** Reads the files of one spec: decides what may be read, and holds them all to the limits. */
export class Reader {
  /** Every URL that was read or looked for. */
  readonly dependencies = new Set<string>();
  readonly #options: LoadOptions;
  readonly #workingDirectory: string;
  /** Where the user's own URL led: its origin, and that of its last redirect. */
  readonly #ownOrigins = new Set<string>();
  #login: URL | undefined;
  #bytes = 0;
  #files = 0;

  constructor(options: LoadOptions, workingDirectory: string) {
    this.#options = options;
    this.#workingDirectory = workingDirectory;
  }

  nameOf(url: URL): string {
    return displayName(url, this.#workingDirectory);
  }

  /**
   * Reads what the user named. `login` is that URL with any user name and password still in it.
   *
   * @throws {ReadError}
   * @throws {SpecError} past a limit.
   */
  async readEntry(url: URL, login: URL): Promise<Fetched> {
    if (url.protocol !== "file:" && !isHttp(url)) throw unknownScheme(url);
    this.#login = login;
    const fetched = await this.#read(url, true, (next) => isHttp(next) ? undefined : unknownScheme(next));
    if (isHttp(url)) this.#ownOrigins.add(url.origin).add(fetched.location.origin);
    return fetched;
  }

  /**
   * Reads what the file at `referrer` names.
   *
   * @throws {ReadError}
   * @throws {SpecError} past a limit.
   */
  async read(url: URL, referrer: URL): Promise<Fetched> {
    const refusal = this.refusalOf(url, referrer);
    if (refusal !== undefined) throw refusal;
    return await this.#read(url, false, (next) => this.refusalOf(next, url));
  }

  /** Why the file at `referrer` may not have `url` read, if so. */
  refusalOf(url: URL, referrer: URL): ReadError | undefined {
    if (url.protocol === "file:") {
      if (referrer.protocol !== "file:") return new ReadError("a file from a URL may not read local files");
      // On Windows a host makes it a network share.
      return url.host === "" || url.host === referrer.host ? undefined : new ReadError("it is a file on another host");
    }
    if (!isHttp(url)) return unknownScheme(url);
    if (this.#options.allowRemoteRefs || this.#ownOrigins.has(url.origin)) return undefined;
    return new ReadError(
      this.#ownOrigins.size === 0 ? "URLs are not fetched by default" : "other origins are not fetched by default",
      "pass `--allow-remote-refs`, or keep a copy beside the spec",
    );
  }

  /**
   * Counts a file towards the limits.
   *
   * @throws {SpecError} past one.
   */
  count(url: URL, bytes: number): void {
    if ((this.#bytes += bytes) > this.#options.limits.specBytes) throw this.#tooLarge(url);
  }

  async #read(url: URL, isEntry: boolean, refusalOf: (url: URL) => ReadError | undefined): Promise<Fetched> {
    const { specFiles, specBytes, fetchTimeoutMs } = this.#options.limits;
    if (++this.#files > specFiles) {
      throw unreadable({
        message: `the spec is split over more than the limit of ${specFiles} files`,
        limit: "specFiles",
      });
    }
    this.dependencies.add(url.href);
    const maxBytes = specBytes - this.#bytes;
    let fetched: Fetched;
    try {
      if (url.protocol === "file:") fetched = { bytes: await this.#readFile(url, maxBytes, isEntry), location: url };
      else {
        const { readRemote } = await import("./remote.ts");
        fetched = await readRemote(url, { maxBytes, timeoutMs: fetchTimeoutMs, refusalOf, login: this.#login });
      }
    } catch (error) {
      throw error instanceof TooLarge ? this.#tooLarge(url) : error;
    }
    this.count(url, fetched.bytes.length);
    return fetched;
  }

  async #readFile(url: URL, maxBytes: number, isEntry: boolean): Promise<Uint8Array> {
    const { readFile, fileSystem } = this.#options;
    if (readFile === undefined) {
      return readLocal(fileSystem ?? (await import("./node_file_system.ts")).nodeFileSystem, url, maxBytes, isEntry);
    }
    try {
      return await readFile(url);
    } catch (error) {
      // The caller's function has no other way to say that a file cannot be read.
      throw error instanceof Error ? new ReadError(error.message) : error;
    }
  }

  #tooLarge(url: URL): SpecError {
    const message = `with \`${
      this.nameOf(url)
    }\` the spec is larger than the limit of ${this.#options.limits.specBytes} bytes`;
    return unreadable({ message, limit: "specBytes" });
  }
}

function unknownScheme(url: URL): ReadError {
  return new ReadError(`\`${url.protocol}\` URLs cannot be read`);
}
