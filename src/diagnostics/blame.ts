import type { Category } from "./diagnostic.ts";

/** Who is to blame, in the words that reports and the manual use. */
export const BLAME: Readonly<Record<Category, string>> = {
  "spec-issue": "spec",
  "sdk-issue": "SDK",
  "server-issue": "server",
  "content-note": "the caller's data, not the SDK",
  "ambiguous": "ambiguous (SDK or spec)",
  "setup-issue": "how the run is set up",
};
