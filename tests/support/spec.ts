import assert from "node:assert/strict";
import { type Json, stringifyJson } from "@steadfast/json-schema";
import { type LoadOptions, loadSpec, locate, type Spec, SpecError, type SpecProblem } from "@steadfast/openapi";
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

/** The first problem of a loading that must fail. */
export async function problemOf(loading: Promise<unknown>): Promise<SpecProblem> {
  const outcome = await loading.then(() => "it loaded", (error: unknown) => error);
  assert.ok(outcome instanceof SpecError && outcome.problems[0], `expected a SpecError, but: ${outcome}`);
  return outcome.problems[0];
}

/** A place as `file:line:column`. */
export function placeOf(at: SpecProblem["at"]): string {
  const span = at && locate(at);
  if (span === undefined) return "nowhere";
  const { line, column } = span.file.positionAt(span.start);
  return `${span.file.name}:${line}:${column}`;
}
