import { createReadStream, readFileSync, statSync } from "node:fs";
import type { FileSystem } from "../options.ts";

export { cwd } from "node:process";

/** Works on Deno too, where importing `node:fs` costs more than reading a large spec. */
export const nodeFileSystem: FileSystem = {
  statSync(url) {
    const stats = statSync(url);
    return { isFile: stats.isFile(), isDirectory: stats.isDirectory(), isFifo: stats.isFIFO(), size: stats.size };
  },
  readFileSync: (url) => readFileSync(url),
  open: (url) => Promise.resolve({ readable: createReadStream(url) }),
};
