import { BLAME } from "../../diagnostics/blame.ts";
import {
  byFamily,
  CATALOGUE,
  type CatalogueEntry,
  lookUp,
  namesOf,
  normalizeCode,
} from "../../diagnostics/catalogue.ts";
import { severityPaint } from "../../diagnostics/render/text.ts";
import { type Painter, painter } from "../../diagnostics/style.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { wrap } from "../../diagnostics/text_width.ts";
import { EXIT } from "../exit_code.ts";
import type { Invocation } from "../invocation.ts";
import { stdout, textOptionsFor } from "../output.ts";
import { UsageError } from "../usage_error.ts";

const WIDEST = 100;

/** Describes the codes and rules named, or lists them all. */
export async function run({ positionals, settings }: Invocation): Promise<number> {
  const { color, width = WIDEST } = textOptionsFor(stdout, settings.get("no-color"));
  const paint = painter(color);
  const paragraphs = positionals.length === 0
    ? listCodes(paint)
    : [...new Set(positionals.flatMap(entriesFor))].flatMap((entry) => describe(entry, paint, Math.min(width, WIDEST)));
  await stdout.write(`${paragraphs.join("\n\n")}\n`);
  return EXIT.success;
}

function entriesFor(word: string): CatalogueEntry[] {
  const entries = lookUp(word);
  if (entries.length > 0) return entries;
  const help = didYouMean(normalizeCode(word), CATALOGUE.flatMap(namesOf)) ?? "`steadfast explain` lists them all";
  throw new UsageError(`unknown code or rule \`${word}\``, help);
}

function listCodes(paint: Painter): string[] {
  const row = ({ code, severity, name, rule }: CatalogueEntry): string => {
    const optIn = rule === undefined || rule.group === "correctness" ? "" : paint.dim(` (--rules ${rule.group})`);
    return `  ${code}  ${severityPaint(severity, paint)(severity.padEnd("warning".length))}  ${name}${optIn}`;
  };
  return [
    ...byFamily(CATALOGUE).map(([title, entries]) => [paint.bold(title), ...entries.map(row)].join("\n")),
    "For details, try: steadfast explain CODE",
  ];
}

function describe(
  { code, name, severity, category, docs, rule }: CatalogueEntry,
  paint: Painter,
  width: number,
): string[] {
  const section = (title: string, lines: readonly string[]): string =>
    [paint.bold(title), ...lines.map((line) => `  ${line}`.trimEnd())].join("\n");
  const prose = (text: string): string[] => wrap(text, width - 2);
  const aliases = rule?.aliases?.length ? ` Also called \`${rule.aliases.join("`, `")}\`.` : "";
  const group = rule === undefined ? "" : ` A rule of the \`${rule.group}\` group.`;
  return [
    section(`${severityPaint(severity, paint)(`${severity}[${code}]`)}: ${name}`, prose(docs.what + group + aliases)),
    section(`Blame: ${BLAME[category]}`, prose(docs.why)),
    section("Bad:", docs.bad.trimEnd().split("\n")),
    section("Good:", docs.good.trimEnd().split("\n")),
    section("Fix:", prose(docs.fix)),
  ];
}
