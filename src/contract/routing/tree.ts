import type { Operation } from "@steadfast/openapi";
import { type Field, splitForm } from "../decode/field.ts";
import { matchSegment, parseTemplate, type Segment } from "./template.ts";

/** One way to reach an operation: at its bare path, or under a server's base path. */
export interface Route {
  readonly operation: Operation;
  /** The base path, or empty. */
  readonly base: string;
  readonly variables: readonly string[];
  /** For each variable, the literal between it and the one before it, if the two share a segment. */
  readonly separators: readonly (string | undefined)[];
  /** The pairs in the path key's own query, all of which must be sent. */
  readonly query: readonly Field[];
  /** Of two routes that fit, the higher rank wins. */
  readonly rank: number;
  /** Its operation's place in the spec, which decides between equal ranks. */
  readonly position: number;
}

/** The routes below one sequence of segments. */
export class Branch {
  readonly literals: Map<string, Branch> = new Map();
  readonly patterns: { readonly literals: readonly string[]; readonly branch: Branch }[] = [];
  readonly routes: Route[] = [];

  add(operation: Operation, base: string, position: number): void {
    const { segments, query, hasFragment } = parseTemplate(base + withLeadingSlash(operation.path));
    const pairs = splitForm(query);
    segments.reduce<Branch>((branch, segment) => branch.#below(segment), this).routes.push({
      operation,
      base,
      position,
      variables: segments.flatMap((segment) => segment.variables),
      separators: segments.flatMap(({ variables, literals }) =>
        variables.map((_, at) => at > 0 ? literals[at] : undefined)
      ),
      query: pairs,
      rank: rankOf([
        segments.filter((segment) => segment.variables.length === 0).length,
        segments.filter((segment) => segment.literals.some((literal) => literal !== "")).length,
        segments.reduce((sum, { variables, literals }) => sum + (variables.length && literals.join("").length), 0),
        pairs.length,
        Number(!hasFragment) * 2 + Number(base === ""),
      ]),
    });
  }

  /** Calls `found` for each branch that the segments lead to, literal steps first. `values` is reused. */
  search(
    segments: readonly string[],
    found: (branch: Branch, values: readonly string[]) => void,
    depth = 0,
    values: string[] = [],
  ): void {
    const segment = segments[depth];
    if (segment === undefined) return found(this, values);
    this.literals.get(segment)?.search(segments, found, depth + 1, values);
    for (const { literals, branch } of this.patterns) {
      const matched = matchSegment(literals, segment);
      if (matched === undefined) continue;
      values.push(...matched);
      branch.search(segments, found, depth + 1, values);
      values.length -= matched.length;
    }
  }

  #below({ literals, variables }: Segment): Branch {
    const text = literals.join("{}");
    const known = variables.length === 0
      ? this.literals.get(text)
      : this.patterns.find((pattern) => pattern.literals.join("{}") === text)?.branch;
    if (known !== undefined) return known;
    const branch = new Branch();
    if (variables.length === 0) this.literals.set(text, branch);
    else this.patterns.push({ literals, branch });
    return branch;
  }
}

/** Orders routes that fit the same request, the winner first. */
export function byPrecedence(a: Route, b: Route): number {
  return b.rank - a.rank || a.position - b.position;
}

function withLeadingSlash(path: string): string {
  return path.startsWith("/") ? path : `/${path}`;
}

/** Packs counts into one number that orders by the first, then the second, and so on. */
function rankOf(counts: readonly number[]): number {
  return counts.reduce((rank, count) => rank * 256 + Math.min(count, 255), 0);
}
