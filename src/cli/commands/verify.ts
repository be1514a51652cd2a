import type { Spec } from "@steadfast/openapi";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { loadForServing } from "../../server/load.ts";
import { stopSignal } from "../../server/signals.ts";
import { VerifyOptionError, type VerifyOptions } from "../../verify/options.ts";
import type { VerifyResult } from "../../verify/result.ts";
import { verify } from "../../verify/verify.ts";
import { EXIT } from "../exit_code.ts";
import type { Invocation } from "../invocation.ts";
import { nameOfSpec, openSpec } from "../open_spec.ts";
import { stderr, textOptionsFor } from "../output.ts";
import { outputOf, publishReport } from "../publish_report.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";
import { conductFrom } from "../verify/conduct.ts";
import { destinationFrom } from "../verify/environment.ts";
import { Progress } from "../verify/progress.ts";
import { factsOf, summaryOf } from "../verify/summary.ts";
import { refuseToOverwrite } from "../write_file.ts";

/** Calls the API that the settings name, and reports how its answers keep to the spec. */
export async function run({ positionals: [argument = ""], settings }: Invocation): Promise<number> {
  const options = { ...destinationFrom(settings), ...conductFrom(settings) };
  const failsOnWarnings = settings.get("fail-on-warnings");
  const fails = ({ severity }: Diagnostic): boolean =>
    severity === "error" || (failsOnWarnings && severity === "warning");
  const { spec, diagnostics, files } = await loadForServing(() => openSpec(argument, settings));
  const { name, uri } = spec?.files[0] ?? nameOfSpec(argument);
  const output = outputOf(settings);
  const inputs = [argument, ...files.map((file) => new URL(file)), ...[settings.get("config") ?? []].flat()];
  if (output !== undefined) refuseToOverwrite(output, inputs);
  if (spec === undefined) {
    await publishReport({ subjects: [{ name, uri, diagnostics }], fails, remarks: [] }, settings);
    return EXIT.unusableSpec;
  }

  const result = await verifyInView(spec, options, settings);
  const subject = { name, uri, diagnostics: result.diagnostics, facts: factsOf(result) };
  await publishReport({ subjects: [subject], fails, remarks: summaryOf(result, settings.get("show-all")) }, settings);
  return result.diagnostics.some(fails) ? EXIT.failure : EXIT.success;
}

/** Shows progress on a terminal. The first Ctrl-C lets the run delete what it created, and the second ends it. */
async function verifyInView(spec: Spec, options: VerifyOptions, settings: Settings): Promise<VerifyResult> {
  const { color } = textOptionsFor(stderr, settings.get("no-color"));
  const progress = stderr.isTerminal && Deno.env.get("TERM") !== "dumb" ? new Progress(stderr, color) : undefined;
  const interruption = new AbortController();
  stopSignal().then(() => {
    interruption.abort();
    stopSignal().then(() => Deno.exit(EXIT.failure));
    stderr.write(`${progress === undefined ? "" : "\n"}Finishing up; interrupt again to leave at once\n`);
  });
  try {
    return await verify(spec, { ...options, signal: interruption.signal, onProgress: progress?.update.bind(progress) });
  } catch (error) {
    throw error instanceof VerifyOptionError ? new UsageError(error.message, error.help) : error;
  } finally {
    await progress?.end();
  }
}
