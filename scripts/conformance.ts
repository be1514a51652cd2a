// Runs the JSON Schema organisation's test suite for 2020-12. DIR holds `tests`, `remotes` and `metaschemas`.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import {
  isKnownFormat,
  type Json,
  type JsonDocument,
  JsonNode,
  parseJson,
  Registry,
  SchemaEngine,
} from "@steadfast/json-schema";

/** The address by which the suite's tests name its remotes. Nothing is fetched from it. */
const REMOTES_URI = "http://localhost:1234/";

interface Tally {
  passed: number;
  failed: number;
}

function readJson(path: string): Json {
  return parseJson(Deno.readTextFileSync(path));
}

function jsonFilesIn(directory: string, recursive = false): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { recursive, encoding: "utf8" }).filter((name) => name.endsWith(".json")).sort();
}

function knownDocuments(suite: string): JsonDocument[] {
  const read = (folder: string, baseUri: string): JsonDocument[] =>
    jsonFilesIn(join(suite, folder), true).map((name) => ({
      uri: baseUri + name.replaceAll("\\", "/"),
      value: readJson(join(suite, folder, name)),
    }));
  // The meta-schemas are found by their `$id`.
  return [...read("remotes", REMOTES_URI), ...read("metaschemas", "file:///metaschemas/")];
}

function runFiles(paths: readonly string[], documents: readonly JsonDocument[], assertFormats: boolean): Tally {
  const tally = { passed: 0, failed: 0 };
  for (const path of paths) {
    for (const group of JsonNode.root({ uri: path, value: readJson(path) }).items()) {
      const registry = new Registry();
      const schema = registry.add({ uri: "file:///schema.json", value: group.child("schema").value ?? null });
      for (const document of documents) registry.add(document);
      const validator = new SchemaEngine({ registry, dialect: "2020-12", assertFormats }).compile(schema);
      for (const test of group.child("tests").items()) {
        const data = test.child("data").value ?? null;
        const valid = test.child("valid").boolean;
        const isExplained = validator.explain(data).some(({ keyword }) => keyword !== "nesting");
        if (validator.test(data) === valid && isExplained === !valid) {
          tally.passed++;
          continue;
        }
        tally.failed++;
        console.log(
          `FAIL ${basename(path)}: ${group.child("description").string}: ${test.child("description").string}`,
        );
      }
    }
  }
  return tally;
}

function main([suite, ...surplus]: readonly string[]): number {
  const tests = join(suite ?? "", "tests", "draft2020-12");
  const pathsIn = (directory: string): string[] => jsonFilesIn(directory).map((name) => join(directory, name));
  if (suite === undefined || surplus.length > 0 || pathsIn(tests).length === 0) {
    console.error("usage: scripts/conformance DIR, where DIR holds tests/draft2020-12, remotes and metaschemas");
    return 1;
  }
  const documents = knownDocuments(suite);
  const summary = ({ passed, failed }: Tally): string => `${passed} passed, ${failed} failed`;

  let formatFailures = 0;
  for (const path of pathsIn(join(tests, "optional", "format"))) {
    const format = basename(path, ".json");
    if (!isKnownFormat(format)) continue;
    const tally = runFiles([path], documents, true);
    formatFailures += tally.failed;
    console.log(`optional format ${format}: ${summary(tally)}`);
  }
  const required = runFiles(pathsIn(tests), documents, false);
  console.log(summary(required));
  return required.failed + formatFailures === 0 ? 0 : 1;
}

if (import.meta.main) Deno.exit(main(Deno.args));
