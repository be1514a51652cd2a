import { REPORT_FORMATS, type ReportFormat } from "../../diagnostics/report/formats.ts";
import type { OptionTable } from "./option.ts";
import { choice, filePath, toggle } from "./scalar_types.ts";

export interface ReportValues {
  "format": ReportFormat | undefined;
  "output": string | URL | undefined;
  "show-all": boolean;
}

/** How findings are reported. */
export const REPORT_OPTIONS: OptionTable<ReportValues> = {
  "format": {
    type: choice(REPORT_FORMATS, "FORMAT"),
    default: undefined,
    short: "f",
    help: "How to write the report. By default what the output's extension suggests, else text",
  },
  "output": {
    type: filePath,
    default: undefined,
    short: "o",
    help: "Write the report to this file, and still show the findings as text",
  },
  "show-all": { type: toggle, default: false, help: "Show every finding as text, however many there are" },
};
