import type { Spec } from "@steadfast/openapi";
import { clip, quoteList } from "../../diagnostics/wording.ts";
import { unknownMethod, unknownPath } from "../codes/http.ts";
import type { Field } from "../decode/field.ts";
import type { Findings } from "../findings.ts";
import type { Router } from "./router.ts";

/** Says why a request has no operation, and gives the methods that its path does have. */
export function reportUnrouted(
  { spec, router }: { readonly spec: Spec; readonly router: Router },
  method: string,
  path: string,
  query: readonly Field[],
  findings: Findings,
): string[] {
  const routes = router.routesAt(path, query);
  const allowed = [...new Set(routes.map((route) => route.operation.method))];
  const closest = routes[0]?.operation;
  if (closest !== undefined) {
    findings.add(unknownMethod, () => ({
      message: `path \`${closest.path}\` has no ${clip(method)} operation`,
      path: clip(path),
      expected: allowed,
      actual: clip(method),
      primary: { at: closest.node.parent ?? closest.node, part: "key", label: "declared here" },
      help: `use ${allowed.length > 1 ? "one of " : ""}${quoteList(allowed)}`,
    }));
    return allowed;
  }
  findings.add(unknownPath, () => {
    const nearby = router.nearest(method, path);
    return {
      message: `no path of the spec matches \`${clip(path)}\``,
      path: clip(path),
      actual: clip(path),
      primary: nearby
        ? { at: nearby.operation.node.parent ?? nearby.operation.node, part: "key", label: "a similar path" }
        : { at: spec.root.child("paths"), part: "key", label: "not listed here" },
      help: nearby
        ? `did you mean \`${nearby.base}${nearby.operation.path}\`?`
        : "check the client's base URL, or add the path to the spec",
    };
  });
  return allowed;
}
