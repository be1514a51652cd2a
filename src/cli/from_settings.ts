import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { arrayBounds, DEFAULT_MOCK_OPTIONS, type MockOptions } from "../mock/options.ts";
import { ValueError } from "./options/option.ts";
import type { Values } from "./options/table.ts";
import type { Settings } from "./settings.ts";

/** The limits, with the user's changes. */
export function limitsFrom(settings: Settings): Limits {
  return { ...DEFAULT_LIMITS, ...settings.get("limits") };
}

/** The server's log format: as set, else `ci` under `CI=true`. */
export function logFormatFrom(settings: Settings): Values["log-format"] {
  const isSet = settings.sourceOf("log-format") !== undefined;
  return !isSet && Deno.env.get("CI") === "true" ? "ci" : settings.get("log-format");
}

/** Whether writes are to affect reads. */
export function keepsState(settings: Settings): boolean {
  return settings.get("stateful") || settings.get("populate") !== undefined || settings.get("state") !== undefined;
}

/** The mock's options. Throws `UsageError` for a setting that is past a limit. */
export function mockOptionsFrom(settings: Settings): MockOptions {
  const limits = limitsFrom(settings);
  settings.check("stream-count", atMost(limits.streamItems, "stream-items"));
  settings.check("stream-interval", atMost(limits.delayMs, "delay-ms"));
  return {
    ...DEFAULT_MOCK_OPTIONS,
    rejectOnSdkError: settings.get("reject-on-sdk-error"),
    check: {
      ...DEFAULT_MOCK_OPTIONS.check,
      query: {
        array: settings.get("validator-query-array-format"),
        object: settings.get("validator-query-object-format"),
      },
      form: {
        array: settings.get("validator-form-array-format"),
        object: settings.get("validator-form-object-format"),
      },
      strictOneOf: settings.get("validator-strict-oneof"),
    },
    generator: {
      ...DEFAULT_MOCK_OPTIONS.generator,
      ...arrayBounds(
        settings.get("generator-array-size"),
        settings.get("generator-array-min"),
        settings.get("generator-array-max"),
      ),
      seed: settings.get("generator-seed"),
      optional: settings.get("generator-optional"),
    },
    stream: { count: settings.get("stream-count"), intervalMs: settings.get("stream-interval") },
    limits,
  };
}

function atMost(maximum: number, limit: string): (value: number) => void {
  return (value) => {
    if (value <= maximum) return;
    throw new ValueError(`must be at most ${maximum}, found \`${value}\``, [], `or add \`--limit ${limit}=${value}\``);
  };
}
