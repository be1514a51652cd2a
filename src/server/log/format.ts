import type { Spec } from "@steadfast/openapi";
import type { TextOptions } from "../../diagnostics/render/text.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Mask } from "../mask.ts";
import type { Notice } from "../observer.ts";
import type { SessionReport } from "../session.ts";

/** How much is said about a request, and how. */
export interface LogOptions extends TextOptions {
  readonly level: "summary" | "details" | "full";
  /** Whether bodies are shown at every level; `full` always shows them. */
  readonly bodies: boolean;
  readonly maxBodyLength: number;
}

/** What is known once the server listens. */
export interface Startup {
  readonly spec: Spec;
  readonly url: string;
  readonly rejectOnSdkError: boolean;
  /** In milliseconds. */
  readonly phases: readonly { readonly name: string; readonly duration: number }[];
  /** In bytes. */
  readonly memory: { readonly heapUsed: number; readonly heapTotal: number };
}

/** Words the log. Each method gives whole lines, each with its line feed, or nothing. */
export interface LogFormat {
  startup(startup: Startup): string;
  exchange(exchange: Exchange, mask: Mask): string;
  notice(notice: Notice): string;
  shutdown(report: SessionReport, failed: boolean): string;
}

/** Issues that a closing report for people lists. */
export const LISTED_ISSUES = 10;

export function startupMs({ phases }: Startup): number {
  return phases.reduce((total, { duration }) => total + duration, 0);
}

/** A share from 0 to 1, rounded so that only all is 100% and only none is 0%. */
export function percent(share: number): string {
  const rounded = Math.round(share * 100);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}
