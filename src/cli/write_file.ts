import { fileFault, showPath, statOf, urlOf } from "./files.ts";
import { UsageError } from "./usage_error.ts";

/** Throws if writing to `target` would replace one of the `inputs`, under whatever name or link. */
export function refuseToOverwrite(target: string | URL, inputs: readonly (string | URL)[]): void {
  if (!inputs.map(identityOf).includes(identityOf(target))) return;
  throw new UsageError(`\`${showPath(target)}\` is an input, so it cannot be the output too`, "name another file");
}

/** Equal for two names of one regular file. A pipe, or a file that is open but deleted, has no real path. */
function identityOf(path: string | URL): string {
  const file = statOf(path);
  if (!file?.isFile) return urlOf(path).href;
  return file.ino ? `${file.dev}:${file.ino}` : Deno.realPathSync(path);
}

/** Replaces a file in one step, so that no reader and no crash ever finds half of it. Makes its folder if need be. */
export function writeAtomically(path: string | URL, text: string): void {
  const existing = statOf(path);
  try {
    // A device, a pipe or an open descriptor is written to, not replaced.
    const isStream = existing?.isFile === false || /^\/dev\/(std(out|err)$|fd\/)/.test(urlOf(path).pathname);
    if (isStream) Deno.writeTextFileSync(path, text, { append: true });
    else replace(urlOf(existing ? Deno.realPathSync(path) : path), text, existing?.mode);
  } catch (error) {
    throw fileFault(error, "write", path);
  }
}

function replace(path: URL, text: string, mode: number | null | undefined): void {
  Deno.mkdirSync(new URL(".", path), { recursive: true });
  const draft = new URL(`.steadfast-${crypto.randomUUID()}.tmp`, path);
  try {
    Deno.writeTextFileSync(draft, text, { createNew: true, mode: mode ?? undefined });
    using file = Deno.openSync(draft, { write: true });
    file.syncSync();
    Deno.renameSync(draft, path);
  } finally {
    if (statOf(draft)) Deno.removeSync(draft);
  }
}
