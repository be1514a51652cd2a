import { unknownPath } from "../../contract/codes/http.ts";
import type { Category } from "../../diagnostics/diagnostic.ts";
import type { App } from "../app.ts";
import { byGravity, type SessionReport } from "../session.ts";

/** One report on several apps, in which each operation has its prefix. */
export function mergeReports(apps: readonly App[]): SessionReport {
  const reports = apps.map(prefixedReport);
  const sum = (count: (report: SessionReport) => number): number =>
    reports.reduce((total, report) => total + count(report), 0);
  const [requestCount, failedCount] = [sum((it) => it.requestCount), sum((it) => it.failedCount)];
  const categories = new Map<Category, number>();
  for (const [category, count] of reports.flatMap((report) => [...report.categories])) {
    categories.set(category, (categories.get(category) ?? 0) + count);
  }
  return {
    durationMs: Math.max(...reports.map(({ durationMs }) => durationMs)),
    requestCount,
    failedCount,
    validityRate: requestCount === 0 ? 1 : 1 - failedCount / requestCount,
    categories,
    warningCount: sum((it) => it.warningCount),
    issues: reports.flatMap(({ issues }) => issues).sort(byGravity),
    unlistedCount: sum((it) => it.unlistedCount),
    tested: reports.flatMap(({ tested }) => tested),
    untested: reports.flatMap(({ untested }) => untested),
  };
}

function prefixedReport(app: App): SessionReport {
  const { prefix, spec } = app;
  const report = app.report();
  const names = new Set(spec.operations.map(({ name }) => name));
  const prefixed = (name: string): string => name.replace(" ", ` ${prefix}`);
  return {
    ...report,
    // An issue that belongs to no operation has the path as it was asked for.
    issues: report.issues.map((issue) =>
      issue.code !== unknownPath.code && names.has(`${issue.method} ${issue.path}`)
        ? { ...issue, path: prefix + issue.path }
        : issue
    ),
    tested: report.tested.map(prefixed),
    untested: report.untested.map(prefixed),
  };
}
