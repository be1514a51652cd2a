import assert from "node:assert/strict";
import { stringifyJson } from "@steadfast/json-schema";
import { locate } from "@steadfast/openapi";
import type { Edit, Rule, RuleSettings } from "../../src/lint/rule.ts";
import { type LintDiagnostic, runRules } from "../../src/lint/run.ts";
import { specFrom } from "./spec.ts";

/**
 * YAML for the top level of a spec, indented at will; `openapi` (3.1), `info` and `paths` are added when absent. A line
 * that ends `# E1100 some words` expects a finding with that code there, with those words in its message or help.
 */
export type Sample = string | {
  readonly spec: string;
  readonly files?: Readonly<Record<string, string>>;
  readonly settings?: RuleSettings;
  /** The edits of all the fixes, as in `set /a/b 1`, `remove /a/b` or `rename /a/b c`. */
  readonly edits?: readonly string[];
};

const MARKER = /# (E\d{4}) ?(.*?)(?= # E\d{4}|$)/g;

function dedent(text: string): string {
  const indent = /^ *(?=\S)/m.exec(text)?.[0] ?? "";
  return text.split("\n").map((line) => line.startsWith(indent) ? line.slice(indent.length) : line).join("\n");
}

/** Fills in the required top-level fields after the text, so that its lines keep their numbers. */
export function completeSpec(fragment: string): string {
  const text = dedent(fragment);
  if (text.trimStart().startsWith("{")) return text;
  return [
    text,
    /^(openapi|swagger):/m.test(text) ? "" : "openapi: 3.1.0",
    /^info:/m.test(text) ? "" : 'info: { title: Pets, version: "1" }',
    /^paths:/m.test(text) ? "" : "paths: {}",
  ].join("\n");
}

function partsOf(sample: Sample): Exclude<Sample, string> & { files: Record<string, string> } {
  const { spec, files = {}, ...rest } = typeof sample === "string" ? { spec: sample } : sample;
  const dedented = Object.entries(files).map(([name, text]) => [name, dedent(text)]);
  return { ...rest, spec: completeSpec(spec), files: Object.fromEntries(dedented) };
}

/** What some rules find in a sample. */
export async function findingsOf(rules: readonly Rule[], sample: Sample): Promise<LintDiagnostic[]> {
  const { spec, files, settings } = partsOf(sample);
  return runRules(await specFrom(spec, files), rules, settings);
}

function describeEdit(edit: Edit): string {
  const argument = edit.op === "set" ? ` ${stringifyJson(edit.value)}` : edit.op === "rename" ? ` ${edit.to}` : "";
  return `${edit.op} ${edit.at.pointer}${argument}`;
}

/** Asserts that the rules find exactly what the sample's comments mark. */
export async function assertMarkedFindings(rules: readonly Rule[], sample: Sample): Promise<void> {
  const { spec, files, edits } = partsOf(sample);
  const findings = await findingsOf(rules, sample);
  const unmet = [spec, ...Object.values(files)].flatMap((text) => text.split("\n")).flatMap((line) =>
    [...line.matchAll(MARKER)].map(([, code, words = ""]) => ({ line, code, words }))
  );
  const unexpected: string[] = [];
  for (const { code, message, help = "", primary } of findings) {
    const span = locate(primary.at, primary.part);
    const line = span?.file.lineText(span.file.positionAt(span.start).line);
    const text = `${message} (${help})`;
    const index = unmet.findIndex((mark) => mark.line === line && mark.code === code && text.includes(mark.words));
    if (index >= 0) unmet.splice(index, 1);
    else unexpected.push(`${code} ${text} at: ${line?.trim()}`);
  }
  assert.deepEqual({ unexpected, unmet: unmet.map(({ line }) => line.trim()) }, { unexpected: [], unmet: [] });
  if (edits !== undefined) assert.deepEqual(findings.flatMap(({ fix }) => fix?.edits ?? []).map(describeEdit), edits);
}

/** Registers one test a sample. */
export function testRule(
  rule: Rule,
  samples: { faults: Readonly<Record<string, Sample>>; nearMisses: Readonly<Record<string, Sample>> },
): void {
  for (const [title, sample] of Object.entries(samples.faults)) {
    Deno.test(`${rule.name} reports ${title}`, async () => {
      const { spec, files } = partsOf(sample);
      assert.match([spec, ...Object.values(files)].join("\n"), /# E\d{4}/, "a fault must mark its line");
      await assertMarkedFindings([rule], sample);
    });
  }
  for (const [title, sample] of Object.entries(samples.nearMisses)) {
    Deno.test(`${rule.name} accepts ${title}`, async () => {
      assert.deepEqual((await findingsOf([rule], sample)).map(({ message }) => message), []);
    });
  }
}
