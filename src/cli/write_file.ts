import { fileFault, showPath, statOf, urlOf } from "./files.ts";
import { UsageError } from "./usage_error.ts";

/** Throws if writing to `target` would replace one of the `inputs`, under whatever name or link. */
export function refuseToOverwrite(target: string | URL, inputs: readonly (string | URL)[]): void {
  const realPath = (path: string | URL): string => statOf(path) ? Deno.realPathSync(path) : urlOf(path).href;
  if (!inputs.map(realPath).includes(realPath(target))) return;
  throw new UsageError(`\`${showPath(target)}\` is an input, so it cannot be the output too`, "name another file");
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
