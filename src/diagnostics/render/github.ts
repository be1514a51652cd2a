import type { Severity } from "../diagnostic.ts";
import { forTerminal } from "../escape.ts";

/** What GitHub's `error`, `warning` and `notice` commands take beside the message. */
export interface AnnotationProperties {
  readonly title?: string;
  readonly file?: string;
  readonly line?: number;
  readonly endLine?: number;
  readonly col?: number;
  readonly endColumn?: number;
}

const COMMANDS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "notice" };

/** A GitHub Actions workflow command, on one line. Each item of a list of texts is a line of the annotation. */
export function annotation(
  severity: Severity,
  text: string | readonly string[],
  properties: AnnotationProperties = {},
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${forTerminal(String(value)).replace(/[%:,]/g, encodeURIComponent)}`);
  const message = [text].flat().map((line) => forTerminal(line).replaceAll("%", "%25")).join("%0A");
  return `::${COMMANDS[severity]}${pairs.length === 0 ? "" : ` ${pairs.join(",")}`}::${message}`;
}
