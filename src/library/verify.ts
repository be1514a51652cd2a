import { conductFrom } from "../cli/verify/conduct.ts";
import type { VerifyChoices } from "../verify/choices.ts";
import { VerifyOptionError } from "../verify/options.ts";
import type { OperationResultOf, VerifyResultOf } from "../verify/outcome.ts";
import type { OperationResult as RunOperation } from "../verify/result.ts";
import { type Diagnostic, plainDiagnostic } from "./diagnostic.ts";
import { ArgumentError } from "./errors.ts";
import { LOAD_OPTIONS, type LoadOptions, type OptionNames } from "./options.ts";
import { settingsFrom } from "./settings.ts";
import { type SpecSource, usableModelOf } from "./spec.ts";

/** Which API is called, and how. */
export interface VerifyOptions extends LoadOptions, VerifyChoices {
  /** Told of each operation once it is classed. */
  readonly onProgress?: (result: OperationResult, done: number, total: number) => void;
}

/** What became of one operation. */
export type OperationResult = OperationResultOf<Diagnostic>;

/** What a run found. No part of it holds a credential. */
export type VerifyResult = VerifyResultOf<Diagnostic>;

const VERIFY_OPTIONS: OptionNames<VerifyOptions> = {
  ...LOAD_OPTIONS,
  baseUrl: true,
  auth: true,
  header: true,
  param: true,
  write: true,
  allowPost: true,
  tag: true,
  excludeTag: true,
  path: true,
  excludePath: true,
  skipDeprecated: true,
  probeSecurity: true,
  concurrency: true,
  timeout: true,
  streamTime: true,
  retryWait: true,
  fetch: true,
  signal: true,
  onProgress: true,
};

/**
 * Calls a live API and holds its answers to the spec, as `steadfast verify` does. Whatever the API does is in the result.
 *
 * @example
 * ```ts
 * const result = await verifyApi("api.yaml", { baseUrl: "http://localhost:8000", auth: ["bearer:secret"] });
 * console.log(result.passed, result.coverage, result.diagnostics);
 * ```
 *
 * @throws {SpecError} if the spec cannot be used.
 * @throws {ArgumentError}
 */
export async function verifyApi(source: SpecSource, options: VerifyOptions): Promise<VerifyResult> {
  const settings = settingsFrom(options, VERIFY_OPTIONS);
  const { fetch, signal, onProgress } = options;
  const baseUrl = settings.get("base-url");
  if (baseUrl === undefined) throw new ArgumentError("`baseUrl` must be given; it is never taken from the spec");
  if ([fetch, onProgress].some((given) => given !== undefined && typeof given !== "function")) {
    throw new ArgumentError("`fetch` and `onProgress` must be functions");
  }
  const [{ verify }, spec] = await Promise.all([import("../verify/verify.ts"), usableModelOf(source, settings)]);
  try {
    const result = await verify(spec, {
      ...conductFrom(settings),
      baseUrl,
      auth: settings.get("auth"),
      header: Object.fromEntries(settings.get("header")),
      param: Object.fromEntries(settings.get("param")),
      fetch,
      signal,
      onProgress: onProgress && ((operation, done, total) => onProgress(plainOperation(operation), done, total)),
    });
    return {
      ...result,
      operations: result.operations.map(plainOperation),
      diagnostics: result.diagnostics.map(plainDiagnostic),
    };
  } catch (error) {
    throw error instanceof VerifyOptionError ? new ArgumentError(error.message, error.help) : error;
  }
}

function plainOperation(result: RunOperation): OperationResult {
  return { ...result, diagnostics: result.diagnostics.map(plainDiagnostic) };
}
