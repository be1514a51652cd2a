import type { Report } from "../errors/report.ts";
import type { Json, JsonObject } from "../json/value.ts";

/** The members or items of one value that keywords have looked at, which `unevaluated*` leaves alone. */
export class Evaluated {
  readonly #keys = new Set<string | number>();
  #everything = false;

  add(key: string | number): void {
    this.#keys.add(key);
  }

  addEverything(): void {
    this.#everything = true;
  }

  addFrom(other: Evaluated | undefined): void {
    if (other === undefined) return;
    this.#everything ||= other.#everything;
    for (const key of other.#keys) this.#keys.add(key);
  }

  has(key: string | number): boolean {
    return this.#everything || this.#keys.has(key);
  }
}

/**
 * Says whether a value passes. Without a report it stops at the first fault; with one it goes on, and adds at least one
 * fault if it fails. `evaluated` is there only when an `unevaluated*` keyword waits for it.
 */
export type Check<Value = Json> = (value: Value, report?: Report, evaluated?: Evaluated) => boolean;

/** A check for each kind of value. A kind without one passes. */
export interface Plan {
  readonly null?: Check<null>;
  readonly boolean?: Check<boolean>;
  readonly number?: Check<number | bigint>;
  readonly string?: Check<string>;
  readonly array?: Check<Json[]>;
  readonly object?: Check<JsonObject>;
}

/** A JSON type, with integers among the numbers. */
export type Kind = keyof Plan;

/** A plan with a check made for each kind. */
export function planByKind(checkFor: (kind: Kind) => Check | undefined): Plan {
  return {
    null: checkFor("null"),
    boolean: checkFor("boolean"),
    number: checkFor("number"),
    string: checkFor("string"),
    array: checkFor("array"),
    object: checkFor("object"),
  };
}

/** A plan with each of its checks wrapped. */
export function wrapPlan(plan: Plan, wrap: <Value extends Json>(check: Check<Value>) => Check<Value>): Plan {
  return {
    null: plan.null && wrap(plan.null),
    boolean: plan.boolean && wrap(plan.boolean),
    number: plan.number && wrap(plan.number),
    string: plan.string && wrap(plan.string),
    array: plan.array && wrap(plan.array),
    object: plan.object && wrap(plan.object),
  };
}

/** A plan that passes what all of these pass. */
export function mergePlans(plans: readonly Plan[]): Plan {
  return {
    null: allChecks(plans.map((plan) => plan.null)),
    boolean: allChecks(plans.map((plan) => plan.boolean)),
    number: allChecks(plans.map((plan) => plan.number)),
    string: allChecks(plans.map((plan) => plan.string)),
    array: allChecks(plans.map((plan) => plan.array)),
    object: allChecks(plans.map((plan) => plan.object)),
  };
}

/** Whether checking goes on after a fault. */
export function wantsMore(report: Report | undefined): report is Report {
  return report !== undefined && !report.isFull;
}

/** One check that passes what all of these pass. */
export function allChecks<Value>(optional: readonly (Check<Value> | undefined)[]): Check<Value> | undefined {
  const checks = optional.filter((check) => check !== undefined);
  const [first, second] = checks;
  if (first === undefined || second === undefined) return first;
  // The usual case, and markedly quicker without a loop.
  if (checks.length === 2) {
    return (value, report, evaluated) => {
      const valid = first(value, report, evaluated);
      return (valid || wantsMore(report)) && second(value, report, evaluated) && valid;
    };
  }
  return (value, report, evaluated) => {
    let valid = true;
    for (const check of checks) {
      if (check(value, report, evaluated)) continue;
      if (!wantsMore(report)) return false;
      valid = false;
    }
    return valid;
  };
}
