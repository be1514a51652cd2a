import { loadSpec as loadModel, type Spec as Model, type SpecSource as ModelSource } from "@steadfast/openapi";
import { limitsFrom } from "../cli/from_settings.ts";
import type { Settings } from "../cli/settings.ts";
import { loadForServing } from "../server/load.ts";
import { plainDiagnostic } from "./diagnostic.ts";
import { ArgumentError, SpecError } from "./errors.ts";
import { copyAsJson } from "./json.ts";
import { LOAD_OPTIONS, type LoadOptions } from "./options.ts";
import { settingsFrom } from "./settings.ts";

/** A spec that has been loaded, to be used any number of times. */
export interface Spec {
  /** The API's `info.title`. */
  readonly title: string;
  /** The API's `info.version`. */
  readonly version: string;
  /** Its operations in the spec's order, as in `GET /books/{book_id}`. */
  readonly operations: readonly string[];
}

/** A path, a URL, a document as an object, or what `loadSpec` gave. */
export type SpecSource = string | URL | Spec | object;

const models = new WeakMap<object, Model>();

/**
 * Loads a Swagger 2.0 or OpenAPI 3.x spec and the files that it refers to. Every function that takes a spec does this
 * by itself; call it to read a spec once for many mocks. An object is copied, and its relative references start from
 * the working directory.
 *
 * @throws {SpecError} if the spec cannot be used.
 * @throws {ArgumentError}
 */
export async function loadSpec(source: SpecSource, options: LoadOptions = {}): Promise<Spec> {
  const model = await usableModelOf(source, settingsFrom(options, LOAD_OPTIONS));
  const spec = { title: model.title, version: model.apiVersion, operations: model.operations.map(({ name }) => name) };
  models.set(spec, model);
  return spec;
}

/** The model of a spec that can be served. Throws the library's `SpecError` for any other. */
export async function usableModelOf(source: SpecSource, settings: Settings): Promise<Model> {
  const { spec, diagnostics } = await loadForServing(() => modelOf(source, settings));
  if (spec === undefined) throw new SpecError(diagnostics.map(plainDiagnostic));
  return spec;
}

/** The model of a spec, broken references and all. Throws the loader's `SpecError`. */
export async function modelOf(source: SpecSource, settings: Settings): Promise<Model> {
  const loaded = typeof source === "object" ? models.get(source) : undefined;
  return loaded ?? await loadModel(modelSourceOf(source), {
    limits: limitsFrom(settings),
    allowRemoteRefs: settings.get("allow-remote-refs"),
  });
}

function modelSourceOf(source: unknown): ModelSource {
  if (source instanceof URL) return { location: source.href };
  if (typeof source === "string") {
    if (!/\n|^\s*\{\s*"/.test(source)) return { location: source };
    throw new ArgumentError("a spec given as a string is a path or a URL", "parse the text, and pass the object");
  }
  if (typeof source !== "object" || source === null || "then" in source) {
    const help = typeof source === "object" && source !== null ? "`await` the promise" : undefined;
    throw new ArgumentError("a spec must be a path, a URL or an object", help);
  }
  return { value: copyAsJson(source), name: "<object>" };
}
