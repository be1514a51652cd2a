import { type Json, stringifyJson } from "@steadfast/json-schema";
import { statusText } from "../../contract/status_text.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { forTerminal } from "../../diagnostics/escape.ts";
import { renderDiagnostic, severityPaint } from "../../diagnostics/render/text.ts";
import { type Painter, painter } from "../../diagnostics/style.ts";
import { plural } from "../../diagnostics/wording.ts";
import type { Exchange } from "../../mock/exchange.ts";
import { VERSION } from "../../version.ts";
import type { Mask } from "../mask.ts";
import type { Notice } from "../observer.ts";
import type { SessionReport } from "../session.ts";
import { loggedBodies, loggedResponseHeaders } from "./content.ts";
import { joinLines, type LogFormat, type LogOptions, type Startup, startupMs } from "./format.ts";
import { reportLines } from "./text_report.ts";

/** Diagnostics shown for one request at the `summary` level. */
const SUMMARY_DIAGNOSTICS = 3;
const SEVERITY_RANK = { error: 0, warning: 1, info: 2 } as const;
const MEGABYTE = 1e6;

/** The log for people. */
export class TextFormat implements LogFormat {
  readonly #options: LogOptions;
  readonly #paint: Painter;
  readonly #isBrief: boolean;
  readonly #statusLabels = new Map<number, string>();
  #clockSecond = 0;
  #clockLabel = "";

  constructor(options: LogOptions) {
    this.#options = options;
    this.#paint = painter(options.color);
    this.#isBrief = options.level === "summary" && !options.bodies;
  }

  startup(startup: Startup): string {
    const { spec, url, rejectOnSdkError, phases, memory } = startup;
    const { bold, cyan, dim } = this.#paint;
    const costs = phases.map(({ name, duration }) => `${name} ${Math.round(duration)}ms`);
    costs.push(`${(memory.heapUsed / MEGABYTE).toFixed(1)} MB of heap`);
    return joinLines([
      bold(forTerminal(`Steadfast ${VERSION} - ${spec.title} ${spec.apiVersion}`.trim())),
      `Loaded: ${plural(spec.operations.length, "endpoint")} (${Math.round(startupMs(startup))}ms)`,
      ...this.#options.level === "summary" ? [] : [dim(`  ${costs.join(", ")}`)],
      `Ready to accept requests on ${cyan(url)}${rejectOnSdkError ? " (reject-on-sdk-error)" : ""}`,
      "",
    ]);
  }

  exchange(exchange: Exchange, mask: Mask): string {
    const { checked: { request, path, query }, status, durationMs, diagnostics } = exchange;
    const line = `${this.#clock()}${request.method} ${forTerminal(path)}${forTerminal(mask.query(query))}` +
      `${this.#statusLabel(status)}${Math.round(durationMs)}ms)\n`;
    return this.#isBrief && diagnostics.length === 0 ? line : line + this.#details(exchange, mask);
  }

  notice({ severity, message, detail, diagnostics = [] }: Notice): string {
    const prefix = severity === "info" ? "" : `${severityPaint(severity, this.#paint)(severity)}: `;
    return joinLines([
      this.#clock() + prefix + forTerminal(message),
      ...detail === undefined ? [] : indent(detail, "  "),
      ...diagnostics.map((diagnostic) => this.#render(diagnostic)),
    ]);
  }

  shutdown(report: SessionReport): string {
    return joinLines(reportLines(report, this.#paint, this.#options.level === "full"));
  }

  #details(exchange: Exchange, mask: Mask): string {
    const { level, bodies, maxBodyLength } = this.#options;
    const body = bodies || level === "full" ? loggedBodies(exchange, mask, maxBodyLength) : undefined;
    const showsHeaders = level !== "summary";
    return joinLines([
      ...this.#section("Request", showsHeaders ? mask.headers(exchange.checked.request.headers) : {}, body?.request),
      ...this.#section("Response", showsHeaders ? loggedResponseHeaders(exchange, mask) : {}, body?.response),
      ...this.#diagnostics(exchange, mask),
    ]);
  }

  #section(title: string, headers: Record<string, string>, body: Json | undefined): string[] {
    const { bold, dim } = this.#paint;
    const lines = Object.entries(headers).map(([name, value]) => `    ${dim(`${name}:`)} ${forTerminal(value)}`);
    if (body !== undefined) lines.push(...indent(typeof body === "string" ? body : stringifyJson(body, 2), "    "));
    return lines.length === 0 ? [] : [`  ${bold(`${title}:`)}`, ...lines];
  }

  #diagnostics({ diagnostics }: Exchange, mask: Mask): string[] {
    const { level } = this.#options;
    const shown = diagnostics.toSorted((a, b) => SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity])
      .slice(0, level === "summary" ? SUMMARY_DIAGNOSTICS : undefined)
      .map((diagnostic) => mask.diagnostic(diagnostic));
    const lines = shown.map((diagnostic) => this.#render(level === "full" ? withReasoning(diagnostic) : diagnostic));
    const left = diagnostics.length - shown.length;
    if (left > 0) lines.push(this.#paint.dim(`... and ${left} more; \`--log-level details\` shows them all\n`));
    return lines;
  }

  #render(diagnostic: Diagnostic): string {
    return `${renderDiagnostic(diagnostic, this.#options)}\n`;
  }

  #statusLabel(status: number): string {
    let label = this.#statusLabels.get(status);
    if (label === undefined) {
      const { green, cyan, yellow, red } = this.#paint;
      const tint = status < 300 ? green : status < 400 ? cyan : status < 500 ? yellow : red;
      label = ` → ${tint(`${status} ${statusText(status)}`.trim())} (`;
      this.#statusLabels.set(status, label);
    }
    return label;
  }

  /** The local time, formatted once a second. */
  #clock(): string {
    const second = Math.floor(Date.now() / 1000);
    if (second !== this.#clockSecond) {
      const now = new Date(second * 1000);
      const parts = [now.getHours(), now.getMinutes(), now.getSeconds()].map((part) => `${part}`.padStart(2, "0"));
      this.#clockSecond = second;
      this.#clockLabel = `${this.#paint.dim(`[${parts.join(":")}]`)} `;
    }
    return this.#clockLabel;
  }
}

function withReasoning(diagnostic: Diagnostic): Diagnostic {
  const notes = new Set([...diagnostic.notes ?? [], ...diagnostic.attribution?.reasoning ?? []]);
  return { ...diagnostic, notes: [...notes] };
}

/** The bar keeps a line of a body from passing for a line of the log, or for a command to a CI runner. */
function indent(text: string, margin: string): string[] {
  return text.trimEnd().split(/\r?\n/).map((line) => `${margin}| ${forTerminal(line)}`);
}
