import type { Spec } from "@steadfast/openapi";
import type { Field } from "../decode/field.ts";
import { normalizeSegment } from "../percent.ts";
import { nearbyRoute } from "./nearby.ts";
import { Branch, byPrecedence, type Route } from "./tree.ts";

/** A route that fits, with the still-encoded text of each of its variables. */
export interface RouteMatch {
  readonly route: Route;
  readonly values: readonly string[];
}

/** Finds the operation for a request, at its bare path and under each server's base path. */
export class Router {
  readonly #root = new Branch();
  /** By path and method. Only paths that the spec spells out are kept, so requests cannot grow it. */
  readonly #plainMatches = new Map<string, Map<string, RouteMatch>>();

  /** Every path is routed under `prefix` alone. */
  constructor(spec: Spec, prefix = "") {
    const shared = basePaths(spec.servers);
    for (const [position, operation] of spec.operations.entries()) {
      const bases = operation.ownServers.length === 0 ? shared : basePaths([...operation.ownServers, ...spec.servers]);
      for (const base of bases) this.#root.add(operation, prefix + base, position);
    }
  }

  match(method: string, path: string, query: readonly Field[]): RouteMatch | undefined {
    const known = this.#plainMatches.get(path)?.get(method);
    if (known !== undefined) return known;
    let best: RouteMatch | undefined;
    let dependsOnQuery = false;
    this.#root.search(segmentsOf(path), (branch, values) => {
      for (const route of branch.routes) {
        dependsOnQuery ||= route.query.length > 0;
        if (route.operation.method !== method || (best !== undefined && byPrecedence(best.route, route) <= 0)) continue;
        if (hasQueryOf(route, query)) best = { route, values: [...values] };
      }
    });
    if (isPlain(best, path) && !dependsOnQuery) {
      this.#plainMatches.set(path, (this.#plainMatches.get(path) ?? new Map<string, RouteMatch>()).set(method, best));
    }
    return best;
  }

  /** Every route at a path, whatever its method. */
  routesAt(path: string, query: readonly Field[]): Route[] {
    const routes: Route[] = [];
    this.#root.search(segmentsOf(path), (branch) => routes.push(...branch.routes));
    return routes.filter((route) => hasQueryOf(route, query)).sort(byPrecedence);
  }

  /** The route that a path without one was probably meant for. */
  nearest(method: string, path: string): Route | undefined {
    return nearbyRoute(this.#root, method, segmentsOf(path));
  }
}

/** Whether a path matched as it is written in the spec, with no variable and no escape. */
function isPlain(match: RouteMatch | undefined, path: string): match is RouteMatch {
  return match?.values.length === 0 && !path.includes("%");
}

function segmentsOf(path: string): string[] {
  const segments = path.slice(1).split("/");
  return path.includes("%") ? segments.map(normalizeSegment) : segments;
}

function hasQueryOf(route: Route, query: readonly Field[]): boolean {
  return route.query.every(({ name, text }) =>
    query.some((sent) => sent.name === name && (sent.text === text || text === "" || /^\{.*\}$/.test(text)))
  );
}

/** The distinct paths of server URLs, which may be relative, after the bare path. */
function basePaths(servers: readonly string[]): string[] {
  const paths = servers.map((url) => {
    const path = url.replace(/^(?:[^/]*\/\/[^/]*|[^/]*)/, "").replace(/[?#].*/s, "");
    return path.split("/").filter((segment) => segment !== "").map((segment) => `/${segment}`).join("");
  });
  return [...new Set(["", ...paths])];
}
