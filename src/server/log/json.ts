import { type Json, type JsonObject, stringifyJson } from "@steadfast/json-schema";
import { statusText } from "../../contract/status_text.ts";
import type { Attribution } from "../../diagnostics/diagnostic.ts";
import { forJsonLog } from "../../diagnostics/escape.ts";
import { diagnosticToJson } from "../../diagnostics/render/json.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Mask } from "../mask.ts";
import type { Notice } from "../observer.ts";
import type { SessionReport } from "../session.ts";
import { loggedBodies, loggedResponseHeaders } from "./content.ts";
import { type LogFormat, type LogOptions, type Startup, startupMs } from "./format.ts";

/** The log for programs: one object a line. */
export class JsonFormat implements LogFormat {
  readonly #options: LogOptions;
  #clockMs = 0;
  #timestamp = "";

  constructor(options: LogOptions) {
    this.#options = options;
  }

  startup(startup: Startup): string {
    const { spec, url, rejectOnSdkError, phases, memory } = startup;
    return this.#line("startup", {
      spec: { title: spec.title, version: spec.apiVersion, endpointCount: spec.operations.length },
      server: { url, rejectOnSdkError },
      diagnostics: [],
      timing: {
        total: hundredths(startupMs(startup)),
        phases: phases.map(({ name, duration }) => ({ name, duration: hundredths(duration) })),
        memory: { heapUsed: memory.heapUsed, heapTotal: memory.heapTotal },
      },
    });
  }

  exchange(exchange: Exchange, mask: Mask): string {
    const { level, bodies, maxBodyLength } = this.#options;
    const { checked, status, durationMs, diagnostics } = exchange;
    const { path, query, operation } = checked;
    const request: JsonObject = { method: checked.request.method, path, pathPattern: operation?.path ?? path };
    const response: JsonObject = { status, statusText: statusText(status), timing: Math.round(durationMs) };
    if (query !== "") request.query = mask.query(query);
    if (level === "full") {
      request.headers = mask.headers(checked.request.headers);
      response.headers = loggedResponseHeaders(exchange, mask);
    }
    if (bodies || level === "full") {
      const body = loggedBodies(exchange, mask, maxBodyLength);
      if (body.request !== undefined) request.body = body.request;
      if (body.response !== undefined) response.body = body.response;
    }
    const logged = diagnostics.map((diagnostic) => diagnosticToJson(mask.diagnostic(diagnostic)));
    return this.#line("request", { request, response, diagnostics: logged });
  }

  notice({ topic, severity, message, detail, diagnostics = [] }: Notice): string {
    const fields: JsonObject = { topic, severity, message };
    if (detail !== undefined) fields.detail = detail;
    return this.#line("notice", { ...fields, diagnostics: diagnostics.map((each) => diagnosticToJson(each)) });
  }

  shutdown(report: SessionReport): string {
    return this.#line("shutdown", reportToJson(report));
  }

  #line(type: string, fields: JsonObject): string {
    const now = Date.now();
    if (now !== this.#clockMs) {
      this.#clockMs = now;
      this.#timestamp = new Date(now).toISOString();
    }
    const text = stringifyJson({ type, id: crypto.randomUUID(), timestamp: this.#timestamp, ...fields });
    return `${forJsonLog(text)}\n`;
  }
}

/** The closing report, as the log and the control route give it. */
export function reportToJson(report: SessionReport): JsonObject {
  const { durationMs, requestCount, failedCount, validityRate, categories, issues, tested, untested } = report;
  return {
    session: {
      duration: Math.round(durationMs),
      requestCount,
      failedCount,
      validityRate,
      categoryBreakdown: Object.fromEntries(categories),
    },
    topIssues: issues.map(({ code, method, path, message, count, category, attribution }) => (
      { code, method, path, message, count, category, attribution: attributionToJson(attribution) }
    )),
    coverage: { tested: tested.length, total: tested.length + untested.length, untestedEndpoints: [...untested] },
  };
}

function attributionToJson(attribution: Attribution | undefined): Json {
  return { confidence: attribution?.confidence ?? 1, reasoning: [...attribution?.reasoning ?? []] };
}

function hundredths(number: number): number {
  return Math.round(number * 100) / 100;
}
