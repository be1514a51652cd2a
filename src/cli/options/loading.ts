import { LONGEST_TIMER_MS } from "../../duration.ts";
import type { Limits } from "../../limits.ts";
import { recordOf } from "./collection_types.ts";
import type { OptionTable } from "./option.ts";
import { byteSize, integer, toggle } from "./scalar_types.ts";

export interface LoadingValues {
  "allow-remote-refs": boolean;
  "limits": Partial<Limits>;
}

/** Validation recurses, so deeper values would exhaust the stack. */
const DEEPEST_NESTING = 1000;

/** What every command that reads a spec takes. */
export const LOADING_OPTIONS: OptionTable<LoadingValues> = {
  "allow-remote-refs": {
    type: toggle,
    default: false,
    help: "Fetch any URL that a `$ref` names, not only those on the origin of a spec given by URL",
  },
  "limits": {
    type: recordOf({
      specBytes: byteSize,
      specFiles: integer(1),
      aliasExpansion: integer(0),
      nesting: integer(1, DEEPEST_NESTING),
      fetchTimeoutMs: integer(1, LONGEST_TIMER_MS),
      bodyBytes: byteSize,
      bodyValues: integer(1),
      bodyIdleMs: integer(1, LONGEST_TIMER_MS),
      proxyTimeoutMs: integer(1, LONGEST_TIMER_MS),
      handlerTimeoutMs: integer(1, LONGEST_TIMER_MS),
      fields: integer(1),
      diagnostics: integer(1),
      diagnosticHeaderBytes: byteSize,
      generatedValues: integer(1),
      streamItems: integer(1),
      delayMs: integer(0, LONGEST_TIMER_MS),
      answerCacheBytes: byteSize,
      loggedBodyLength: integer(1),
      logBufferBytes: byteSize,
      history: integer(1),
      stateItems: integer(1),
      stateBytes: byteSize,
      namespaces: integer(1),
      deletedIds: integer(1),
      overrides: integer(1),
      reportedIssues: integer(1),
    }),
    default: {},
    aliases: [{ flag: "limit" }],
    help: "Change a limit, as in `body-bytes=256MiB`",
  },
};
