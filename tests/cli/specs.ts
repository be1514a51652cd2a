import { type Outcome, type ProcessOptions, runProduct, TempFolder } from "../support/process.ts";

export const CLEAN = 'openapi: 3.1.0\ninfo: {title: Pets, version: "1"}\npaths: {}\n';

/** A spec with one warning (E1011, `component-name`) for each name that holds a space. */
export function withSchemas(...names: readonly string[]): string {
  return `${CLEAN}components:\n  schemas:\n${names.map((name) => `    ${name}: {type: string}\n`).join("")}`;
}

/** A folder with a spec for each outcome of `validate`, and these files. */
export function project(files: Readonly<Record<string, string>> = {}): TempFolder {
  return new TempFolder({
    "clean.yaml": CLEAN,
    "warn.yaml": withSchemas("A B"),
    "error.yaml": `${CLEAN}tags: [{name: a}, {name: a}]\n`,
    "broken.yaml": `${CLEAN}components: {schemas: {A: {$ref: "#/components/schemas/Nowhere"}}}\n`,
    ...files,
  });
}

/** Runs a command line, split at its spaces, in a folder. */
export function runIn(folder: TempFolder, line: string, options: ProcessOptions = {}): Promise<Outcome> {
  return runProduct(line.split(" "), { cwd: folder.path, ...options });
}
