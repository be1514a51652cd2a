import type { Report, ReportContext } from "./report.ts";

export const REPORT_FORMATS = ["text", "json", "sarif", "github", "junit", "codeclimate"] as const;

export type ReportFormat = typeof REPORT_FORMATS[number];

interface Renderer {
  render(report: Report, context: ReportContext): string;
}

/** The formats for machines, each loaded when it is asked for. */
export const RENDERERS: Readonly<Record<Exclude<ReportFormat, "text">, () => Promise<Renderer>>> = {
  json: () => import("./json.ts"),
  sarif: () => import("./sarif.ts"),
  github: () => import("./github.ts"),
  junit: () => import("./junit.ts"),
  codeclimate: () => import("./codeclimate.ts"),
};
