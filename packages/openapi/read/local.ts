import { createReadStream, readFileSync, statSync } from "node:fs";
import { collect, ReadError, TooLarge } from "./read_error.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
};

/**
 * Reads a regular file. A device or a pipe might never end, so only the user may name a pipe, as `<(command)` does.
 *
 * @throws {ReadError}
 * @throws {TooLarge}
 */
export async function readLocal(url: URL, maxBytes: number, allowPipe: boolean): Promise<Uint8Array> {
  try {
    const stats = statSync(url);
    if (stats.isDirectory()) throw new ReadError("it is a folder");
    if (stats.isFIFO() && allowPipe) return await collect(createReadStream(url), maxBytes);
    if (!stats.isFile()) throw new ReadError(`it is a ${stats.isFIFO() ? "pipe" : "device"}, not a regular file`);
    if (stats.size > maxBytes) throw new TooLarge();
    return readFileSync(url);
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new ReadError(CAUSES[String(error.code)] ?? error.message);
  }
}
