import type { JsonObject } from "@steadfast/json-schema";
import { VERSION } from "../../version.ts";
import type { CodeEntry, Severity } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";
import { pointerOf } from "../place.ts";
import { jsonText } from "./json.ts";
import { linesOf, locateAll, type Located, type Region } from "./located.ts";
import type { Report, ReportContext } from "./report.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "note" };

/** A SARIF 2.1.0 log of one run. */
export function render(report: Report, context: ReportContext): string {
  const findings = locateAll(report, context.root);
  const codes = [...new Set(findings.map(({ diagnostic }) => diagnostic.code))].sort();
  const rules = codes.map((code) => ruleOf(code, context.explain(code)));
  const run = {
    tool: { driver: { name: "Steadfast", semanticVersion: VERSION, rules } },
    columnKind: "unicodeCodePoints",
    results: findings.map((finding) => resultOf(finding, codes.indexOf(finding.diagnostic.code), context.root)),
  };
  return jsonText({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, 2);
}

/** In a SARIF message, braces mark placeholders and square brackets mark links. */
function messageOf(lines: readonly string[]): JsonObject {
  return { text: lines.map(forTerminal).join("\n").replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&") };
}

function ruleOf(id: string, entries: readonly CodeEntry[]): JsonObject {
  const [first] = entries;
  if (first === undefined) return { id };
  return {
    id,
    name: first.name,
    shortDescription: messageOf([entries.map(({ docs }) => docs.what).join(" ")]),
    fullDescription: messageOf(entries.map(({ docs }) => `${docs.what} ${docs.why}`)),
    help: messageOf(entries.map(({ docs }) => docs.fix)),
    defaultConfiguration: { level: LEVELS[first.severity] },
  };
}

function resultOf({ diagnostic, region, related, fingerprint }: Located, ruleIndex: number, root: string): JsonObject {
  const pointer = pointerOf(diagnostic.primary);
  return {
    ruleId: diagnostic.code,
    ruleIndex,
    level: LEVELS[diagnostic.severity],
    message: messageOf(linesOf(diagnostic)),
    locations: [{
      ...locationOf(region, root),
      logicalLocations: pointer === undefined ? [] : [{ fullyQualifiedName: pointer }],
    }],
    relatedLocations: related.map(({ region, label }, id) => ({
      id,
      ...locationOf(region, root),
      message: messageOf([label]),
    })),
    partialFingerprints: { "steadfast/v1": fingerprint },
    properties: { name: diagnostic.name, category: diagnostic.category },
  };
}

function locationOf({ path, line, column, endLine, endColumn }: Region, root: string): JsonObject {
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: artifactOf(path, root), region } };
}

/** Only a file within the repository is named from its root; any other gets its whole URL. */
function artifactOf(path: string, root: string): JsonObject {
  if (/^https?:\/\//.test(path)) return { uri: path };
  const uri = path.split("/").map(encodeURIComponent).join("/");
  return path.startsWith("../") ? { uri: new URL(uri, root).href } : { uri, uriBaseId: "%SRCROOT%" };
}
