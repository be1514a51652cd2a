import { readPrefixes } from "../../server/mounts/prefix.ts";
import { exists } from "../files.ts";
import { UsageError } from "../usage_error.ts";

/** A spec as the command line names it, and where it is to be served. */
export interface Operand {
  readonly argument: string;
  readonly prefix: string;
}

/** Reads `SPEC` and `/PREFIX=SPEC`. Among several, one without a prefix is served under its file's name. */
export function readOperands(positionals: readonly string[]): Operand[] {
  const parts = positionals.map((text) => {
    const [, prefix, argument] = /^(\/[^=]*)=(.+)$/s.exec(text) ?? [];
    if (prefix !== undefined && argument !== undefined && !exists(text)) return { prefix, argument };
    return { prefix: positionals.length === 1 ? "/" : prefixFor(text), argument: text };
  });
  if (parts.filter(({ argument }) => argument === "-").length > 1) {
    throw new UsageError("only one spec can come from standard input");
  }
  const prefixes = readPrefixes(parts.map(({ prefix }) => prefix));
  return parts.map(({ argument }, index) => ({ argument, prefix: prefixes[index] ?? "" }));
}

function prefixFor(argument: string): string {
  if (argument === "-") throw new UsageError("a spec from standard input needs a prefix", "as in `/pets=-`");
  const name = argument.replace(/^(\w+:\/\/[^?#]*).*/s, "$1").split(/[/\\]/).at(-1) ?? "";
  return `/${name.replace(/\.(?:json|ya?ml)$/i, "").replace(/[^\w.~@+-]+/g, "-")}`;
}
