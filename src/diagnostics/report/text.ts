import type { Diagnostic, Severity } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";
import { renderDiagnostic, severityPaint, type TextOptions } from "../render/text.ts";
import { painter } from "../style.ts";
import { plural } from "../wording.ts";
import { countBySeverity, diagnosticsOf, type Report } from "./report.ts";

/** With more findings than this, each rule shows only its first few. */
const MOST_SHOWN = 30;
const MOST_SHOWN_OF_A_RULE = 5;
const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

/** The findings of one rule under one code. */
interface Group {
  readonly first: Diagnostic;
  readonly members: Diagnostic[];
}

/** The findings for people, with a summary. Empty when there are none. */
export function renderTextReport(report: Report, options: TextOptions & { readonly showAll: boolean }): string {
  const all = diagnosticsOf(report);
  if (all.length === 0) return "";
  const groups = groupByRule(all, report);
  const shown = options.showAll || all.length <= MOST_SHOWN ? all : sample(groups);
  const summary = [
    ...all.length > MOST_SHOWN ? countsByRule(groups, options) : [],
    painter(options.color).bold(totals(all)),
    ...shown.length < all.length ? [`${shown.length} of ${all.length} are shown; \`--show-all\` shows the rest`] : [],
    `For details, try: steadfast explain ${[...new Set(groups.map(({ first }) => first.code))].slice(0, 3).join(" ")}`,
  ];
  return `${[...shown.map((diagnostic) => renderDiagnostic(diagnostic, options)), summary.join("\n")].join("\n\n")}\n`;
}

/** What fails the run comes first, then the more severe, then the more frequent. */
function groupByRule(diagnostics: readonly Diagnostic[], report: Report): Group[] {
  const groups = new Map<string, Group>();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.code} ${diagnostic.name}`;
    const group = groups.get(key) ?? { first: diagnostic, members: [] };
    groups.set(key, group);
    group.members.push(diagnostic);
  }
  return [...groups.values()].sort((a, b) =>
    Number(report.fails(b.first)) - Number(report.fails(a.first)) ||
    SEVERITIES.indexOf(a.first.severity) - SEVERITIES.indexOf(b.first.severity) ||
    b.members.length - a.members.length
  );
}

/** An equal share of each rule, so that a flood from one hides no other. */
function sample(groups: readonly Group[]): Diagnostic[] {
  const share = Math.max(1, Math.min(MOST_SHOWN_OF_A_RULE, Math.floor(MOST_SHOWN / groups.length)));
  return groups.slice(0, MOST_SHOWN).flatMap(({ members }) =>
    members.slice(0, share).map((diagnostic, index) => {
      if (index < share - 1 || members.length <= share) return diagnostic;
      return { ...diagnostic, notes: [...diagnostic.notes ?? [], `${members.length - share} more like this`] };
    })
  );
}

function countsByRule(groups: readonly Group[], { color }: TextOptions): string[] {
  const digits = Math.max(...groups.map(({ members }) => String(members.length).length));
  const rows = groups.map(({ first: { severity, code, name }, members }) => {
    const level = severityPaint(severity, painter(color))(severity.padEnd("warning".length));
    return `  ${String(members.length).padStart(digits)}  ${level}  ${code}  ${forTerminal(name)}`;
  });
  return ["Findings by rule:", ...rows, ""];
}

function totals(diagnostics: readonly Diagnostic[]): string {
  const { error, warning, info } = countBySeverity(diagnostics);
  return [error && plural(error, "error"), warning && plural(warning, "warning"), info && `${info} info`]
    .filter(Boolean).join(", ");
}
