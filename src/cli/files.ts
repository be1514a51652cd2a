import { displayName, urlOfPath } from "@steadfast/openapi";
import { UsageError } from "./usage_error.ts";

/** A file's absolute URL. */
export function urlOf(path: string | URL): URL {
  return typeof path === "string" ? urlOfPath(path, Deno.cwd()) : path;
}

/** A file as the user would name it. */
export function showPath(path: string | URL): string {
  return typeof path === "string" ? path : displayName(path, Deno.cwd());
}

/** Whether the operating system refused something, as opposed to a fault of ours. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error &&
    ("code" in error || Object.values(Deno.errors).some((kind) => error instanceof kind));
}

/** The `UsageError` for a system's refusal to read or write a file. Any other error is returned as it is. */
export function fileFault(error: unknown, action: string, path: string | URL): unknown {
  if (!isSystemError(error)) return error;
  const reason = error.message.replace(/ \(os error.*|: .*/s, "").toLowerCase();
  return new UsageError(`cannot ${action} \`${showPath(path)}\`: ${reason}`);
}

/** What the system knows of a file, or nothing when there is none. */
export function statOf(path: string | URL): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return undefined;
    throw fileFault(error, "look at", path);
  }
}

/** Whether there is a file or folder at a path. */
export function exists(path: string | URL): boolean {
  return statOf(path) !== undefined;
}

/** The content of a file. Throws `UsageError` when there is none to read, as for a device that never ends. */
export function readBytes(path: string | URL): Uint8Array {
  if (path !== "/dev/null" && statOf(path)?.isCharDevice) {
    throw new UsageError(`cannot read \`${showPath(path)}\`: it is a device`);
  }
  try {
    return Deno.readFileSync(path);
  } catch (error) {
    throw fileFault(error, "read", path);
  }
}
