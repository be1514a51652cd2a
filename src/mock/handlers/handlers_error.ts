import { describeLimit, limitAdvice } from "../../diagnostics/limit.ts";

/** A fault in the user's handlers, in words that need no stack trace. */
export class HandlersError extends Error {
  override readonly name = "HandlersError";
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}

/** What went wrong in the user's code, and the frames of its stack that lie there. */
export interface Failure {
  readonly message: string;
  readonly help: string | undefined;
  readonly frames: readonly string[];
}

const MOST_FRAMES = 5;
/** The user's files are run under their paths. Steadfast's own have URLs, as the runtime's have. */
const OWN_FRAME = /(?:\(|at (?:async )?)(?:file:|node:|ext:|<anonymous>|index \d)/;

/** Describes anything that the user's code may throw. */
export function failureOf(error: unknown): Failure {
  if (error instanceof HandlersError) return { message: error.message, help: error.help, frames: [] };
  const { name, message, stack } = Object(error);
  if (typeof message !== "string") {
    const thrown = typeof error === "object" && error !== null
      ? "an object that is no `Error`"
      : `\`${String(error)}\``;
    return { message: `it threw ${thrown}`, help: undefined, frames: [] };
  }
  const frames = String(stack).split("\n").map((line) => line.trim()).filter((line) => line.startsWith("at "));
  // Translation keeps lines but not columns.
  const users = frames.filter((frame) => !OWN_FRAME.test(frame)).map((frame) => frame.replace(/:\d+(?=\)?$)/, ""));
  return {
    message: typeof name === "string" ? `${name}: ${message}` : message,
    help: undefined,
    // A module that the caller imported has a URL too, and then the innermost frame is the best guess.
    frames: users.length > 0 ? users.slice(0, MOST_FRAMES) : frames.slice(0, 1),
  };
}

/** Waits for the user's code, but not for ever. */
export async function inTime<T>(work: () => T | Promise<T>, timeoutMs: number): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    const message = `it took longer than ${describeLimit("handlerTimeoutMs", timeoutMs)}`;
    timer = setTimeout(() => reject(new HandlersError(message, limitAdvice("handlerTimeoutMs"))), timeoutMs);
  });
  try {
    return await Promise.race([work(), late]);
  } finally {
    clearTimeout(timer);
  }
}
