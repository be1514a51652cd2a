import { isError } from "@steadfast/json-schema";
import type { FileSystem } from "../options.ts";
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
export async function readLocal(
  files: FileSystem,
  url: URL,
  maxBytes: number,
  allowPipe: boolean,
): Promise<Uint8Array> {
  try {
    const stats = files.statSync(url);
    if (stats.isDirectory) throw new ReadError("it is a folder");
    if (stats.isFifo && allowPipe) return await collect((await files.open(url)).readable, maxBytes);
    if (!stats.isFile) throw new ReadError(`it is a ${stats.isFifo ? "pipe" : "device"}, not a regular file`);
    if (stats.size > maxBytes) throw new TooLarge();
    return files.readFileSync(url);
  } catch (error) {
    if (error instanceof ReadError || error instanceof TooLarge || !isError(error)) throw error;
    // Not every refusal has a code: a NUL in the name is a plain `TypeError`.
    throw new ReadError(("code" in error ? CAUSES[String(error.code)] : undefined) ?? error.message);
  }
}
