import { type Json, stringifyJson } from "@steadfast/json-schema";
import { type LoadOptions, loadSpec, type Spec } from "@steadfast/openapi";
import { DEFAULT_LIMITS } from "../../src/limits.ts";

const FOLDER = "/specs/";

/**
 * Loads a spec from memory: text as `spec.yaml`, an object as `spec.json`. `files` are what its references may name,
 * by their paths from it.
 */
export function specFrom(
  source: string | Json,
  files: Readonly<Record<string, string | Uint8Array | Json>> = {},
  options: Partial<LoadOptions> = {},
): Promise<Spec> {
  const readFile = (url: URL): Promise<Uint8Array> => {
    const content = files[decodeURIComponent(url.pathname).slice(FOLDER.length)];
    if (content === undefined) return Promise.reject(new Error("no such file"));
    if (content instanceof Uint8Array) return Promise.resolve(content);
    return Promise.resolve(new TextEncoder().encode(typeof content === "string" ? content : stringifyJson(content, 2)));
  };
  return loadSpec(
    typeof source === "string" ? { text: source, name: "spec.yaml" } : { value: source, name: "spec.json" },
    { limits: DEFAULT_LIMITS, workingDirectory: FOLDER, readFile, ...options },
  );
}
