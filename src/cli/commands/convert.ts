import { JsonNode } from "@steadfast/json-schema";
import { type Spec, SpecError } from "@steadfast/openapi";
import { convert } from "../../convert/convert.ts";
import type { Note } from "../../convert/note.ts";
import type { OutputFormat } from "../../convert/write.ts";
import { forTerminal } from "../../diagnostics/escape.ts";
import { formatPlace, placeOf } from "../../diagnostics/place.ts";
import { renderTextReport } from "../../diagnostics/report/text.ts";
import { diagnoseSpecProblem } from "../../diagnostics/spec_problem.ts";
import { painter } from "../../diagnostics/style.ts";
import { plural } from "../../diagnostics/wording.ts";
import type { LintOptions } from "../../lint/lint.ts";
import { EXIT } from "../exit_code.ts";
import { showPath } from "../files.ts";
import type { Invocation } from "../invocation.ts";
import { openSpec } from "../open_spec.ts";
import { stderr, stdout, textOptionsFor } from "../output.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";
import { refuseToOverwrite, writeAtomically } from "../write_file.ts";

/** Writes a spec as one file. Standard output carries nothing but that file. */
export async function run({ positionals: [argument = ""], settings }: Invocation): Promise<number> {
  const fix = await fixOptionsFrom(settings);
  const textOptions = textOptionsFor(stderr, settings.get("no-color"));
  // In a settings file or a variable, `output` is where `validate` puts its report.
  const given = settings.sourceOf("output") === "flag" ? settings.get("output") : undefined;
  const output = given === "-" || given === "/dev/stdout" ? undefined : given;
  try {
    const spec = await openSpec(argument, settings, { tolerateDuplicateKeys: fix !== undefined });
    const to = settings.get("to");
    if (to !== undefined && spec.version > to) {
      throw new UsageError(`the spec is OpenAPI ${spec.version}, and \`--to\` only upgrades`, "leave out `--to`");
    }
    if (output !== undefined) {
      const files = spec.dependencies.filter((uri) => uri.startsWith("file:")).map((uri) => new URL(uri));
      const others = [argument === "-" ? "/dev/stdin" : [], settings.get("config") ?? []].flat();
      refuseToOverwrite(output, [...files, ...others]);
    }
    const { text, notes } = await convert(spec, { format: formatOf(settings, output, spec), to, fix });
    if (output === undefined) await stdout.write(text);
    else writeAtomically(output, text);
    await stderr.write(renderNotes(notes, output, textOptions.color));
    return EXIT.success;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const { name = argument, uri = "" } = error.files[0] ?? {};
    const subjects = [{ name, uri, diagnostics: error.problems.map(diagnoseSpecProblem) }];
    await stderr.write(
      renderTextReport({ subjects, fails: () => true, remarks: [] }, { ...textOptions, showAll: false }),
    );
    return EXIT.unusableSpec;
  }
}

/** A prefix or examples in the settings switch on the rule that reads them. */
async function fixOptionsFrom(settings: Settings): Promise<LintOptions | undefined> {
  if (!settings.get("fix")) {
    const names = ["path-prefix", "path-examples", "rules", "severity"] as const;
    const idle = names.find((name) => settings.sourceOf(name) === "flag");
    if (idle === undefined) return undefined;
    throw new UsageError(`\`--${idle}\` does nothing without \`--fix\``, "add `--fix`");
  }
  const { options } = (await import("../validate/rule_choice.ts")).chooseRules(settings);
  const examples = settings.get("path-examples");
  return {
    ...options,
    pathExamples: Object.fromEntries(examples),
    severities: {
      ...options.pathPrefix !== undefined && { "prefix-mismatch": "warning" },
      ...examples.size > 0 && { "missing-param-examples": "warning" },
      ...options.severities,
    },
  };
}

function formatOf(settings: Settings, output: string | URL | undefined, spec: Spec): OutputFormat {
  const name = showPath(output ?? "");
  const byName = /\.json$/i.test(name) ? "json" : /\.ya?ml$/i.test(name) ? "yaml" : undefined;
  const chosen = settings.get("output-format");
  const preferred = settings.sourceOf("output-format") === "flag" ? chosen : byName ?? chosen;
  return preferred ?? spec.files[0]?.format ?? "yaml";
}

/** One line a note, as compilers write them, and then what was written. */
function renderNotes(notes: readonly Note[], output: string | URL | undefined, color: boolean): string {
  const { green, cyan, yellow } = painter(color);
  const labels = { fix: green("fixed"), change: cyan("changed"), loss: yellow("warning") };
  // What is shared in the input may be met once for each use.
  const lines = new Map(notes.map(({ kind, at, message, rule }) => {
    const place = placeOf(at && { at, part: at instanceof JsonNode ? "key" : undefined });
    const lead = place === undefined ? "" : `${forTerminal(formatPlace(place))}: `;
    return [`${lead}${labels[kind]}${rule === undefined ? "" : `[${rule}]`}: ${forTerminal(message)}\n`, kind];
  }));
  const losses = [...lines.values()].filter((kind) => kind === "loss").length;
  const counts = [[lines.size - losses, "change"], [losses, "warning"]] as const;
  const tally = counts.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun)).join(" and ");
  const summary = output === undefined ? "" : `Wrote ${forTerminal(showPath(output))}${tally && `, with ${tally}`}\n`;
  return [...lines.keys()].join("") + summary;
}
