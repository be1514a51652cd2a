import type { Json } from "../json/value.ts";
import type { Resource } from "../references/registry.ts";
import type { Check } from "./check.ts";

/** The resources that validation has passed through, outermost first. The same list is always the same object. */
export class Scope {
  readonly resources: readonly Resource[];
  readonly #inner = new Map<Resource, Scope>();

  constructor(resources: readonly Resource[] = []) {
    this.resources = resources;
  }

  enter(resource: Resource): Scope {
    let scope = this.#inner.get(resource);
    if (scope === undefined) {
      scope = this.resources.includes(resource) ? this : new Scope([...this.resources, resource]);
      this.#inner.set(resource, scope);
    }
    return scope;
  }
}

/** The state of the validation under way. Validation is synchronous, so an engine needs only one. */
export class Run {
  /** Guarded checks made so far: the measure of what a result has cost. */
  steps = 0;
  scope: Scope = new Scope();
  /** Whether any `$dynamicRef` has been met, so that a result may depend on the scope. */
  scopeMatters = false;
  readonly #cleanups: (() => void)[] = [];

  /** A check that runs with a resource added to the scope. */
  within<Value extends Json>(resource: Resource, check: Check<Value>): Check<Value> {
    return (value, report, evaluated) => {
      const outer = this.scope;
      this.scope = outer.enter(resource);
      const valid = check(value, report, evaluated);
      this.scope = outer;
      return valid;
    };
  }

  atFinish(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  /** Lets go of everything that refers to the value. */
  finish(): void {
    this.steps = 0;
    while (this.#cleanups.length > 0) this.#cleanups.pop()?.();
  }
}
