import { forTerminal } from "../../diagnostics/escape.ts";
import { annotation } from "../../diagnostics/render/github.ts";
import { plural } from "../../diagnostics/wording.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Mask } from "../mask.ts";
import type { Notice } from "../observer.ts";
import type { SessionReport } from "../session.ts";
import { joinLines, LISTED_ISSUES, type LogFormat, percent, type Startup, startupMs } from "./format.ts";

/** The log for CI: silent about clean requests, with an annotation for each diagnostic. */
export class CiFormat implements LogFormat {
  startup(startup: Startup): string {
    const { spec: { title, apiVersion, operations }, url } = startup;
    return joinLines([
      plain(`Loaded ${title} v${apiVersion} (${operations.length} endpoints) in ${Math.round(startupMs(startup))}ms`),
      plain(`Server listening at ${url}`),
    ]);
  }

  exchange({ checked, status, diagnostics }: Exchange, mask: Mask): string {
    if (diagnostics.length === 0) return "";
    return joinLines([
      plain(`${checked.request.method} ${checked.path} -> ${status} (${diagnostics.length} diagnostics)`),
      ...diagnostics.map((diagnostic) => {
        const { severity, code, category, path, message } = mask.diagnostic(diagnostic);
        return annotation(severity, `STEADY ${code} [${category}] ${path ?? checked.path}: ${message}`);
      }),
    ]);
  }

  notice({ severity, message, detail, diagnostics = [] }: Notice): string {
    return joinLines([
      severity === "info" ? plain(message) : annotation(severity, `STEADY ${message}`),
      ...detail?.split("\n").map(plain) ?? [],
      ...diagnostics.map(({ severity, code, message }) => annotation(severity, `STEADY ${code}: ${message}`)),
    ]);
  }

  shutdown(
    { requestCount, failedCount, validityRate, issues, tested, untested }: SessionReport,
    failed: boolean,
  ): string {
    const listed = issues.slice(0, LISTED_ISSUES).map(({ severity, code, category, method, path, message, count }) =>
      annotation(severity, `STEADY ${code} [${category}] ${method} ${path}: ${message} (x${count})`)
    );
    const left = issues.length - listed.length;
    return joinLines([
      "",
      plain(failed ? "FAILED" : "PASSED"),
      plain(`${requestCount} requests, ${failedCount} failed, validity ${percent(validityRate)}`),
      plain(`Coverage ${tested.length}/${tested.length + untested.length} endpoints`),
      ...listed.length > 0 ? [plain("Top issues:"), ...listed] : [],
      ...left > 0 ? [plain(`... and ${plural(left, "more issue")}`)] : [],
    ]);
  }
}

function plain(text: string): string {
  return `STEADY: ${forTerminal(text)}`;
}
