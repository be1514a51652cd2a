import type { Operation } from "@steadfast/openapi";
import type { Attribution, Category, Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import type { Exchange } from "../mock/exchange.ts";
import type { Mask } from "./mask.ts";

/** One fault, however often it was seen. Its message is that of the first time, with credentials masked. */
export interface Issue {
  readonly code: string;
  readonly severity: Severity;
  readonly category: Category;
  readonly method: string;
  /** The operation's path key, or the path asked for when there is no such operation. */
  readonly path: string;
  readonly message: string;
  readonly attribution: Attribution | undefined;
  readonly count: number;
}

export interface SessionReport {
  readonly durationMs: number;
  readonly requestCount: number;
  /** Requests with at least one `sdk-issue`. */
  readonly failedCount: number;
  /** From 0 to 1; 1 when there were no requests. */
  readonly validityRate: number;
  /** Diagnostics by who is to blame. */
  readonly categories: ReadonlyMap<Category, number>;
  /** Diagnostics of severity `warning`, content notes aside. */
  readonly warningCount: number;
  /** The SDK's faults first, then the most frequent. */
  readonly issues: readonly Issue[];
  /** Diagnostics that were counted, but for which the list of issues had no room. */
  readonly unlistedCount: number;
  /** Names of operations, in the spec's order. */
  readonly tested: readonly string[];
  readonly untested: readonly string[];
}

/** What fails a session besides a fault of the SDK. */
export interface FailurePolicy {
  readonly failOnAmbiguous: boolean;
  readonly failOnWarnings: boolean;
  readonly failOnServerIssue?: boolean;
}

export function hasFailed(report: SessionReport, policy: FailurePolicy): boolean {
  return report.failedCount > 0 || (policy.failOnAmbiguous && report.categories.has("ambiguous")) ||
    (policy.failOnServerIssue === true && report.categories.has("server-issue")) ||
    (policy.failOnWarnings && report.warningCount > 0);
}

/** Orders issues as a report lists them. */
export function byGravity(a: Issue, b: Issue): number {
  return Number(b.category === "sdk-issue") - Number(a.category === "sdk-issue") || b.count - a.count;
}

/** Characters kept of an issue's path and message. */
const KEPT_LENGTH = 500;

/** A running summary of the requests served, in bounded memory. */
export class Session {
  readonly #maxIssues: number;
  readonly #startedAt = performance.now();
  readonly #tested = new Set<string>();
  readonly #categories = new Map<Category, number>();
  readonly #issues = new Map<string, Issue & { count: number }>();
  #requestCount = 0;
  #failedCount = 0;
  #warningCount = 0;
  #unlistedCount = 0;
  #unroutedIssues = 0;

  constructor(maxIssues: number) {
    this.#maxIssues = maxIssues;
  }

  record(exchange: Exchange, mask: Mask): void {
    const { checked: { operation }, diagnostics } = exchange;
    if (!exchange.isSequel) this.#requestCount++;
    if (operation !== undefined) this.#tested.add(operation.name);
    if (diagnostics.length === 0) return;
    if (diagnostics.some(({ category }) => category === "sdk-issue")) this.#failedCount++;
    for (const diagnostic of diagnostics) {
      const { category, severity } = diagnostic;
      this.#categories.set(category, (this.#categories.get(category) ?? 0) + 1);
      if (severity === "warning" && category !== "content-note") this.#warningCount++;
      this.#group(diagnostic, exchange, mask);
    }
  }

  report(operations: readonly Operation[]): SessionReport {
    const names = operations.map(({ name }) => name);
    return {
      durationMs: performance.now() - this.#startedAt,
      requestCount: this.#requestCount,
      failedCount: this.#failedCount,
      validityRate: this.#requestCount === 0 ? 1 : 1 - this.#failedCount / this.#requestCount,
      categories: new Map(this.#categories),
      warningCount: this.#warningCount,
      issues: Array.from(this.#issues.values(), (issue) => ({ ...issue })).sort(byGravity),
      unlistedCount: this.#unlistedCount,
      tested: names.filter((name) => this.#tested.has(name)),
      untested: names.filter((name) => !this.#tested.has(name)),
    };
  }

  #group(diagnostic: Diagnostic, { checked }: Exchange, mask: Mask): void {
    const { method } = checked.request;
    const path = checked.operation?.path ?? checked.path.slice(0, KEPT_LENGTH);
    const key = `${method} ${path} ${faultOf(diagnostic)}`;
    const known = this.#issues.get(key);
    if (known !== undefined) {
      known.count++;
      return;
    }
    // Unknown paths are endless, so they get only half of the room.
    const isUnrouted = checked.operation === undefined;
    if (this.#issues.size >= this.#maxIssues || (isUnrouted && this.#unroutedIssues >= this.#maxIssues / 2)) {
      this.#unlistedCount++;
      return;
    }
    if (isUnrouted) this.#unroutedIssues++;
    const { code, severity, category, message, attribution } = mask.diagnostic(diagnostic);
    const issue = { code, severity, category, method, path, message: message.slice(0, KEPT_LENGTH), attribution };
    // A slice of a string keeps the whole alive, and here the whole may be a request's body.
    this.#issues.set(key, structuredClone({ ...issue, count: 1 }));
  }
}

/** What two sightings of one fault share: neither the value that was found nor the index of an item. */
function faultOf({ code, path = "", message }: Diagnostic): string {
  const claim = message.slice(0, KEPT_LENGTH).replace(/\bfound .*/s, "");
  return `${code} ${path.slice(0, KEPT_LENGTH)} ${claim}`.replace(/(?<=[.[`])\d+(?=[.\]` ])/g, "*");
}
