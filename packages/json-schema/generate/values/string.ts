import { toBase64 } from "../../base64.ts";
import { matchesFormat } from "../../formats/mod.ts";
import { stringifyJson } from "../../json/stringify.ts";
import { compilePattern } from "../../pattern/compile.ts";
import { clamp, countsOf, type Span } from "../merge/counts.ts";
import { type Shape, shapeOf } from "../merge/shape.ts";
import { samplePatterns } from "../pattern/sample.ts";
import { formatted } from "../plausible/formats.ts";
import { plausibleText } from "../plausible/text.ts";
import { ALPHANUMERIC, DIGITS, LOWER, prose } from "../plausible/words.ts";
import type { Random } from "../random.ts";
import { type Draft, draftOf } from "../search/draft.ts";
import type { Place } from "../search/place.ts";
import type { Run } from "../search/run.ts";

/** A long string counts as one value for so many characters. */
const CHARACTERS_PER_VALUE = 8;
/** From this redraw on, a string is random characters rather than words. */
export const RANDOM_TEXT_REDRAWS = 3;
/** The most characters of a formatted text that are tried beside a pattern's sample. */
const LONGEST_SPLICE = 40;
/** What redraws are made of, so that between them they escape most patterns that they must not match. */
const ALPHABETS = [LOWER, DIGITS, LOWER.toUpperCase(), ALPHANUMERIC, "-_.~"];

/** Makes a string: the most plausible one that has the format, the patterns and the length. */
export function draftString(run: Run, shape: Shape, place: Place): Draft {
  const length = countsOf(shape, "Length");
  const formats = textsOf(shape, "format");
  const patterns = textsOf(shape, "pattern").filter(compilePattern);
  charge(run, Math.min(length.min, length.max));

  // Failing to match a pattern is far more work than making a value, so a run does it once.
  const demands = patterns.length > 0 ? JSON.stringify([patterns, formats, length.min, length.max]) : undefined;
  const known = demands === undefined ? undefined : run.nearestMisses.get(demands);
  if (known !== undefined) return draftOf(known, false);

  let nearest: string | undefined;
  for (const text of candidates(run, shape, place, patterns, length)) {
    nearest ??= text;
    const { length: characters } = [...text];
    if (characters < length.min || characters > length.max) continue;
    if (!patterns.every((source) => compilePattern(source)?.test(text))) continue;
    if (formats.every((format) => hasFormat(format, text))) return draftOf(text, true);
  }
  if (demands !== undefined) run.nearestMisses.set(demands, nearest ?? "");
  return draftOf(nearest ?? "", false);
}

/** RFC 5321 allows a domain without a dot, but most validators do not. */
function hasFormat(format: string, text: string): boolean {
  return matchesFormat(format, text) && (format !== "email" || text.includes(".", text.lastIndexOf("@")));
}

function textsOf(shape: Shape, keyword: string): string[] {
  return shape.uses(keyword).flatMap((use) => use.string ?? []);
}

function charge(run: Run, characters: number): void {
  run.grow(Math.floor(characters / CHARACTERS_PER_VALUE));
}

function* candidates(run: Run, shape: Shape, place: Place, patterns: string[], length: Span): Generator<string> {
  const { random } = run;
  const isBase64 = textsOf(shape, "contentEncoding").includes("base64");
  if (textsOf(shape, "contentMediaType").some((type) => /[/+]json\b/i.test(type))) {
    const content = shapeOf(run.engine, shape.uses("contentSchema"));
    const json = stringifyJson(run.draft(content, { ...place, name: "", example: undefined, taken: undefined }).value);
    yield isBase64 ? toBase64(json) : json;
  }
  let template: string | undefined;
  for (const format of isBase64 ? ["byte"] : textsOf(shape, "format")) {
    for (const text of formatted(format, place, random, length)) {
      template ??= text;
      yield text;
    }
  }
  if (place.redraws >= RANDOM_TEXT_REDRAWS) {
    const alphabet = ALPHABETS[place.redraws % ALPHABETS.length] ?? LOWER;
    yield random.text(alphabet, clamp(random.integer(place.redraws > 8 ? 0 : 6, 12), length));
  }
  const text = plausibleText(place, random);
  yield text;
  if (length.min > length.max) return;
  if (patterns.length === 0) yield resized(text, length, random);
  for (const sample of samplePatterns(patterns, length, random, (characters) => charge(run, characters))) {
    yield sample;
    if (template !== undefined) yield* spliced(sample, template);
  }
}

/** A pattern beside a format often pins only the start or the end, and a text of the format supplies the rest. */
function* spliced(sample: string, template: string): Generator<string> {
  for (let cut = 0; cut < Math.min(template.length, LONGEST_SPLICE); cut++) {
    yield sample + template.slice(cut);
    yield template.slice(0, cut + 1) + sample;
  }
}

function resized(text: string, length: Span, random: Random): string {
  const missing = Math.max(0, length.min - text.length);
  const longer = text.includes(" ") ? `${text} ${prose(random, missing)}` : text + random.text(LOWER, missing);
  const cut = longer.slice(0, clamp(text.length, length));
  return cut.endsWith(" ") ? `${cut.slice(0, -1)}s` : cut;
}
