import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { spanOf } from "../../diagnostics/place.ts";
import { diagnosticsOf } from "../../diagnostics/report/report.ts";
import { EXIT } from "../exit_code.ts";
import type { Invocation } from "../invocation.ts";
import { outputOf, publishReport } from "../publish_report.ts";
import type { Settings } from "../settings.ts";
import { BaselineFile } from "../validate/baseline_file.ts";
import { type CheckedSpec, checkSpec } from "../validate/check_spec.ts";
import { chooseRules } from "../validate/rule_choice.ts";
import { refuseToOverwrite } from "../write_file.ts";

/** Steady's codes for a spec that cannot be used at all. */
const FATAL_CODES = ["E1001", "E1002", "E1004", "E1006"];

/** Lints every spec named, and reports on all of them together. */
export async function run({ positionals, settings }: Invocation): Promise<number> {
  const { options, fails } = chooseRules(settings);
  const baseline = BaselineFile.open(settings);
  const checked: CheckedSpec[] = [];
  for (const argument of new Set(positionals)) checked.push(await checkSpec(argument, settings, options));
  protectInputs(checked, settings);

  const specs = checked.length > 1 ? withoutRepeats(checked) : checked;
  const excused = baseline?.apply(specs);
  const report = {
    subjects: specs.map((spec) => ({
      ...spec,
      diagnostics: spec.diagnostics.filter((one) => !excused?.known.has(one)),
    })),
    fails,
    remarks: [...specs.flatMap(({ remarks }) => remarks), ...excused === undefined ? [] : [excused.remark]],
  };
  await publishReport(report, settings);

  const findings = diagnosticsOf(report);
  if (findings.some(({ code, severity }) => severity === "error" && FATAL_CODES.includes(code))) {
    return EXIT.unusableSpec;
  }
  return findings.some(fails) ? EXIT.failure : EXIT.success;
}

function protectInputs(specs: readonly CheckedSpec[], settings: Settings): void {
  const output = outputOf(settings);
  if (output === undefined) return;
  const files = specs.flatMap(({ files }) => files).flatMap(({ uri }) => uri.startsWith("file:") ? [new URL(uri)] : []);
  refuseToOverwrite(output, [
    ...files,
    ...[settings.get("baseline"), settings.get("config")].flatMap((path) => path ?? []),
  ]);
}

/** A fault in a file that several specs share is reported with the first of them. */
function withoutRepeats(specs: readonly CheckedSpec[]): CheckedSpec[] {
  const reported = new Set<string>();
  const keyOf = ({ code, message, primary }: Diagnostic): string => {
    const span = spanOf(primary);
    return `${code} ${span?.file.uri} ${span?.start} ${message}`;
  };
  return specs.map((spec) => {
    const diagnostics = spec.diagnostics.filter((diagnostic) => !reported.has(keyOf(diagnostic)));
    for (const diagnostic of diagnostics) reported.add(keyOf(diagnostic));
    return { ...spec, diagnostics };
  });
}
