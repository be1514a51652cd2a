import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { fileFault, showPath, statOf } from "./files.ts";
import { UsageError } from "./usage_error.ts";

/** A file's absolute URL. */
export function urlOf(path: string | URL): URL {
  return typeof path === "string" ? pathToFileURL(path) : path;
}

/** Throws if writing to `target` would replace one of the `inputs`, under whatever name or link. */
export function refuseToOverwrite(target: string | URL, inputs: readonly (string | URL)[]): void {
  const realPath = (path: string | URL): string => statOf(path) ? Deno.realPathSync(path) : fileURLToPath(urlOf(path));
  if (!inputs.map(realPath).includes(realPath(target))) return;
  throw new UsageError(`\`${showPath(target)}\` is an input, so it cannot be the output too`, "name another file");
}

/** Replaces a file in one step, so that no reader and no crash ever finds half of it. Makes its folder if need be. */
export function writeAtomically(path: string | URL, text: string): void {
  const existing = statOf(path);
  try {
    // A device or a pipe is written to, not replaced.
    if (existing?.isFile === false) Deno.writeTextFileSync(path, text);
    else replace(existing ? Deno.realPathSync(path) : fileURLToPath(urlOf(path)), text, existing?.mode);
  } catch (error) {
    throw fileFault(error, "write", path);
  }
}

function replace(path: string, text: string, mode: number | null | undefined): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    Deno.writeTextFileSync(draft, text, { createNew: true, mode: mode ?? undefined });
    using file = Deno.openSync(draft, { write: true });
    file.syncSync();
    Deno.renameSync(draft, path);
  } finally {
    if (statOf(draft)) Deno.removeSync(draft);
  }
}
