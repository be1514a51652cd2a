import { isError } from "@steadfast/json-schema";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import type { Exchange } from "../mock/exchange.ts";
import type { Mask } from "./mask.ts";

/** Something that happened to the server itself, rather than to one exchange. Its text is raw. */
export interface Notice {
  readonly topic: "reload" | "cors" | "proxy" | "failure" | "log";
  readonly severity: Severity;
  readonly message: string;
  /** Further lines, such as a stack trace. */
  readonly detail?: string;
  readonly diagnostics?: readonly Diagnostic[];
}

/** Told of what the server does. Whatever it shows of a request goes through the mask. */
export interface Observer {
  exchange(exchange: Exchange, mask: Mask): void;
  notice(notice: Notice): void;
}

/** Reports a forwarded answer that broke off after it was logged. */
export function sequelNotice({ checked: { request, path }, diagnostics }: Exchange): Notice {
  return {
    topic: "proxy",
    severity: "error",
    message: `the answer to ${request.method} ${path} broke off`,
    diagnostics,
  };
}

/** Reports an exception that nothing expected. */
export function failureNotice(message: string, error: unknown): Notice {
  const detail = isError(error) ? error.stack ?? error.message : String(error);
  return { topic: "failure", severity: "error", message, detail };
}
