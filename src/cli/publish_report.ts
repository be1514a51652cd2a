import { lookUp } from "../diagnostics/catalogue.ts";
import { forTerminal } from "../diagnostics/escape.ts";
import { RENDERERS, type ReportFormat } from "../diagnostics/report/formats.ts";
import { diagnosticsOf, type Report } from "../diagnostics/report/report.ts";
import { renderTextReport } from "../diagnostics/report/text.ts";
import { painter } from "../diagnostics/style.ts";
import { exists, showPath, urlOf } from "./files.ts";
import { SOURCES } from "./options/option.ts";
import { stderr, stdout, textOptionsFor } from "./output.ts";
import type { Settings } from "./settings.ts";
import { writeAtomically } from "./write_file.ts";

const FORMAT_BY_EXTENSION: readonly (readonly [RegExp, ReportFormat])[] = [
  [/\.sarif(\.json)?$/i, "sarif"],
  [/\.xml$/i, "junit"],
  [/\.json$/i, "json"],
];

/** The file that the report goes to, if not to the standard streams. */
export function outputOf(settings: Settings): string | URL | undefined {
  const output = settings.get("output");
  return output === "-" || output === "/dev/stdout" ? undefined : output;
}

/** Writes a report where and how the settings say. Standard output never mixes a document with text for people. */
export async function publishReport(report: Report, settings: Settings): Promise<void> {
  const format = formatOf(settings);
  const output = outputOf(settings);
  const noColor = settings.get("no-color");
  const isClean = diagnosticsOf(report).length === 0;
  const remarks = report.remarks.map((remark) => `${forTerminal(remark)}\n`).join("");
  const document = format === "text"
    ? undefined
    : (await RENDERERS[format]()).render(report, { root: repositoryRoot(), explain: lookUp });

  if (output === undefined && document !== undefined) {
    await stdout.write(document);
    // Annotations are lines of a log, which other lines do not disturb.
    if (format !== "github") return await stderr.write(remarks);
  }
  await stderr.write(
    renderTextReport(report, { ...textOptionsFor(stderr, noColor), showAll: settings.get("show-all") }),
  );
  if (output !== undefined) {
    const text = (): string => isClean ? "All good\n" : renderTextReport(report, { color: false, showAll: true });
    writeAtomically(output, document ?? text() + remarks);
  }
  const { green } = painter(textOptionsFor(stdout, noColor).color);
  await stdout.write(remarks + (isClean ? `${green("All good")}\n` : ""));
}

/** Of `format` and Steady's `log-format`, the one from the stronger source counts, and `format` when they are level. */
function formatOf(settings: Settings): ReportFormat {
  const strength = (name: "format" | "log-format"): number =>
    SOURCES.findIndex((source) => source === settings.sourceOf(name));
  const logFormat = settings.get("log-format");
  const fromLog = logFormat === "ci" ? "github" : logFormat;
  if (strength("log-format") > strength("format") && outputOf(settings) === undefined) return fromLog;
  const name = showPath(outputOf(settings) ?? "");
  return settings.get("format") ?? FORMAT_BY_EXTENSION.find(([pattern]) => pattern.test(name))?.[1] ?? fromLog;
}

/** The URL of the Git checkout around the working directory; without one, of CI's workspace or of that directory. */
function repositoryRoot(): string {
  const here = urlOf("./");
  for (let folder = here, below = ""; folder.href !== below; below = folder.href, folder = new URL("..", folder)) {
    if (exists(new URL(".git", folder))) return folder.href;
  }
  const workspace = Deno.env.get("GITHUB_WORKSPACE") || Deno.env.get("CI_PROJECT_DIR");
  return (workspace ? urlOf(`${workspace}/`) : here).href;
}
