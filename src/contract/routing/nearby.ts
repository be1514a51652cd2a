import { nearest } from "../../diagnostics/suggest.ts";
import { matchSegment } from "./template.ts";
import type { Branch, Route } from "./tree.ts";

/** Finds a route that is one slip away: a misspelt segment, a slash too many or too few, a stray or missing prefix. */
export function nearbyRoute(root: Branch, method: string, segments: readonly string[]): Route | undefined {
  const filled = segments.filter((segment) => segment !== "");
  const respellings = [
    segments,
    filled,
    [...filled, ""],
    ...misspellings(root, segments, 0),
    ...[...root.literals.keys()].map((prefix) => [prefix, ...segments]),
    segments.slice(1),
    segments.slice(2),
  ];
  const routes: Route[] = [];
  for (const respelling of respellings) {
    root.search(respelling, (branch, values) => {
      // A guess in which every sent segment is a variable would fit any path at all.
      if (values.length < Math.min(respelling.length, segments.length)) routes.push(...branch.routes);
    });
  }
  return routes.find((route) => route.operation.method === method) ?? routes[0];
}

/** The path with one segment replaced by a similar literal that the tree has at that place. */
function* misspellings(branch: Branch, segments: readonly string[], depth: number): Generator<string[]> {
  const segment = segments[depth];
  if (segment === undefined) return;
  const similar = nearest(segment, branch.literals.keys());
  if (similar !== undefined) yield segments.with(depth, similar);
  const exact = branch.literals.get(segment);
  if (exact !== undefined) yield* misspellings(exact, segments, depth + 1);
  for (const pattern of branch.patterns) {
    if (matchSegment(pattern.literals, segment)) yield* misspellings(pattern.branch, segments, depth + 1);
  }
}
