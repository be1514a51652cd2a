import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const EXTENSIONS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".json"];

/** Whether a specifier names a file by its path, and not a package. */
export function isLocal(specifier: string): boolean {
  return /^(?:\.\.?(?:\/|$)|file:)/.test(specifier) || isAbsolute(specifier);
}

/** The files that a local specifier may mean, the likeliest first. As in TypeScript, `./a.js` may mean `./a.ts`. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = specifier.startsWith("file:") ? fileURLToPath(specifier) : resolve(dirname(importer), specifier);
  if (EXTENSIONS.some((extension) => path.endsWith(extension))) return [path, path.replace(/js$/, "ts")];
  return [path, ...[path, join(path, "index")].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The file that Node would load for a specifier from a `node_modules` folder, or nothing. */
export function fileOfPackage(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
