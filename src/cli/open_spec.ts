import { isUrl, type LoadOptions, loadSpec, type Spec } from "@steadfast/openapi";
import { showPath, urlOf } from "./files.ts";
import { limitsFrom } from "./from_settings.ts";
import type { Settings } from "./settings.ts";

/** Loads the spec that an argument names: a file, a URL, or `-` for standard input. Throws `SpecError`. */
export async function openSpec(
  argument: string,
  settings: Settings,
  options: Pick<LoadOptions, "tolerateDuplicateKeys" | "keepPositions"> = {},
): Promise<Spec> {
  const limits = limitsFrom(settings);
  // The executable has no permission to open the device by its name.
  const source = argument === "-" || argument === "/dev/stdin"
    ? { bytes: await readStandardInput(limits.specBytes), name: "<stdin>" }
    : { location: argument };
  return await loadSpec(source, {
    ...options,
    limits,
    allowRemoteRefs: settings.get("allow-remote-refs"),
    workingDirectory: Deno.cwd(),
    fileSystem: Deno,
  });
}

/** Stops just past `maxBytes`, so that the loader reports the limit and an endless input ends. */
async function readStandardInput(maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of Deno.stdin.readable) {
    chunks.push(chunk);
    if ((size += chunk.length) > maxBytes) break;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** What to call a spec that could not be loaded. A report must not give away the password in its URL. */
export function nameOfSpec(argument: string): { readonly name: string; readonly uri: string } {
  const url = isUrl(argument) && URL.canParse(argument) ? new URL(argument) : urlOf(argument);
  url.username = url.password = "";
  return { name: showPath(url), uri: url.href };
}
