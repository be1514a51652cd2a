import { UsageError } from "../../cli/usage_error.ts";

/** Segments that read the same encoded and not, and that no client would tidy away. */
const PREFIX = /^(?:\/(?!\.\.?(?:\/|$))[\w.~@+-]+)*$/;

/** Prefixes as they are routed: without a final slash, so the root's is empty. Throws `UsageError`. */
export function readPrefixes(written: readonly string[]): string[] {
  const prefixes = written.map((text) => text.replace(/\/$/, ""));
  for (const [index, prefix] of prefixes.entries()) {
    const text = written[index];
    if (text === "" || !PREFIX.test(prefix)) {
      throw new UsageError(
        `\`${text}\` cannot be a prefix`,
        "write a path of letters, digits and `-._`, as in `/pets`",
      );
    }
    if (`${prefix}/`.includes("/_x-steady/")) throw new UsageError(`\`${text}\` is kept for the server's own routes`);
    if (prefixes.indexOf(prefix) !== index) {
      throw new UsageError(`two specs have the prefix \`${text}\``, "give each its own, as in `/v1=a/api.yaml`");
    }
  }
  return prefixes;
}
