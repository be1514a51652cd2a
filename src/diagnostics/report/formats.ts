export const REPORT_FORMATS = ["text", "json", "sarif", "github", "junit", "codeclimate"] as const;

export type ReportFormat = typeof REPORT_FORMATS[number];
