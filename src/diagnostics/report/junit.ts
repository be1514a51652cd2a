import type { Diagnostic } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";
import { identityOf, pathFrom } from "../identity.ts";
import { renderDiagnostic } from "../render/text.ts";
import { diagnosticsOf, type Report, type ReportContext, type Subject } from "./report.ts";

/** A suite for each subject and a case for each finding. A case fails exactly when its finding fails the run. */
export function render(report: Report, { root }: ReportContext): string {
  const tests = report.subjects.reduce((sum, subject) => sum + caseCount(subject), 0);
  const failures = diagnosticsOf(report).filter(report.fails).length;
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<testsuites name="steadfast" tests="${tests}" failures="${failures}" errors="0">`,
    ...report.subjects.flatMap((subject) => suiteOf(subject, report, root)),
    "</testsuites>\n",
  ].join("\n");
}

/** A clean subject gets one passing case, since CI systems take a suite without tests for a broken one. */
function caseCount({ diagnostics }: Subject): number {
  return Math.max(1, diagnostics.length);
}

function suiteOf(subject: Subject, report: Report, root: string): string[] {
  const suite = forXml(pathFrom(root, subject));
  const failures = subject.diagnostics.filter(report.fails).length;
  // GitLab keeps only the first of two cases with one name.
  const repeats = new Map<string, number>();
  const cases = subject.diagnostics.map((diagnostic) => {
    const name = `${diagnostic.code} ${diagnostic.name} ${diagnostic.path ?? identityOf(diagnostic, root).at}`.trim();
    const count = (repeats.get(name) ?? 0) + 1;
    repeats.set(name, count);
    return [
      `    <testcase classname="${suite}" name="${forXml(count === 1 ? name : `${name} (${count})`)}">`,
      `      ${outcomeOf(diagnostic, report.fails(diagnostic))}`,
      "    </testcase>",
    ].join("\n");
  });
  return [
    `  <testsuite name="${suite}" tests="${caseCount(subject)}" failures="${failures}" errors="0">`,
    ...cases.length > 0 ? cases : [`    <testcase classname="${suite}" name="no findings"/>`],
    "  </testsuite>",
  ];
}

function outcomeOf(diagnostic: Diagnostic, fails: boolean): string {
  const details = renderDiagnostic(diagnostic, { color: false }).split("\n").map(forXml).join("\n");
  if (!fails) return `<system-out>${details}</system-out>`;
  return `<failure type="${diagnostic.severity}" message="${forXml(diagnostic.message)}">${details}</failure>`;
}

/** One line for an attribute or an element. XML 1.0 cannot hold controls, U+FFFE or U+FFFF even as references. */
function forXml(text: string): string {
  return forTerminal(text).replace(/[\ufffe\uffff]/g, "\ufffd").replace(
    /[&<>"]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
}
