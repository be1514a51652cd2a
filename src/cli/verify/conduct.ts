import type { VerifyOptions } from "../../verify/options.ts";
import { limitsFrom } from "../from_settings.ts";
import type { Settings } from "../settings.ts";

/** What a run tries and at what pace: its options, less those that say where requests go. */
export function conductFrom(settings: Settings): Omit<VerifyOptions, "baseUrl"> {
  return {
    write: settings.get("write"),
    allowPost: settings.get("allow-post"),
    tag: settings.get("tag"),
    excludeTag: settings.get("exclude-tag"),
    path: settings.get("path"),
    excludePath: settings.get("exclude-path"),
    skipDeprecated: settings.get("skip-deprecated"),
    probeSecurity: settings.get("probe-security"),
    concurrency: settings.get("concurrency"),
    timeout: settings.get("timeout"),
    streamTime: settings.get("stream-time"),
    retryWait: settings.get("retry-wait"),
    limits: limitsFrom(settings),
  };
}
