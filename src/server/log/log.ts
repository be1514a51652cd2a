import { plural } from "../../diagnostics/wording.ts";
import type { Exchange } from "../../mock/exchange.ts";
import type { Mask } from "../mask.ts";
import type { Notice, Observer } from "../observer.ts";
import type { SessionReport } from "../session.ts";
import { BatchWriter, type Sink } from "./batch_writer.ts";
import type { LogFormat, LogOptions, Startup } from "./format.ts";

/** Loads only the format that is asked for. */
export async function loadLogFormat(name: "text" | "json" | "ci", options: LogOptions): Promise<LogFormat> {
  switch (name) {
    case "text":
      return new (await import("./text.ts")).TextFormat(options);
    case "json":
      return new (await import("./json.ts")).JsonFormat(options);
    case "ci":
      return new (await import("./ci.ts")).CiFormat();
  }
}

/** The server's log: events, worded by a format and written in batches. */
export class Log implements Observer {
  readonly #format: LogFormat;
  readonly #writer: BatchWriter;
  readonly #quiet: boolean;

  /** A quiet log leaves out the requests. */
  constructor(format: LogFormat, sink: Sink, options: { quiet: boolean; bufferBytes: number }) {
    this.#format = format;
    this.#quiet = options.quiet;
    this.#writer = new BatchWriter(
      sink,
      options.bufferBytes,
      (lines) => format.notice({ topic: "log", severity: "warning", message: describeDropped(lines) }),
    );
  }

  startup(startup: Startup): void {
    this.#writer.write(this.#format.startup(startup));
  }

  exchange(exchange: Exchange, mask: Mask): void {
    if (this.#quiet) return;
    const lines = this.#format.exchange(exchange, mask);
    if (lines !== "") this.#writer.write(lines);
  }

  notice(notice: Notice): void {
    this.#writer.write(this.#format.notice(notice));
  }

  /** Ends the log with the report. Gives the number of lines that were lost without the log saying so. */
  close(report: SessionReport, failed: boolean): Promise<number> {
    return this.#writer.close(this.#format.shutdown(report, failed));
  }
}

export function describeDropped(lines: number): string {
  return `dropped ${plural(lines, "log line")}: standard output was closed or read too slowly`;
}
