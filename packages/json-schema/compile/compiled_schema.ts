import type { Token } from "@steadfast/json-pointer";
import type { Report } from "../errors/report.ts";
import type { JsonNode } from "../json/node.ts";
import type { Json } from "../json/value.ts";
import { type Check, Evaluated, type Plan } from "./check.ts";

/** A schema that turns into checks when its first value arrives. */
export class CompiledSchema {
  readonly node: JsonNode;
  readonly #makePlan: () => Plan;
  #plan: Plan | undefined;
  #isCompiling = false;

  constructor(node: JsonNode, makePlan: () => Plan) {
    this.node = node;
    this.#makePlan = makePlan;
  }

  get plan(): Plan {
    return this.#plan ?? this.#compile();
  }

  /** Whether its plan is being made right now, so that asking for it would never end. */
  get isCompiling(): boolean {
    return this.#isCompiling;
  }

  #compile(): Plan {
    this.#isCompiling = true;
    try {
      return this.#plan = this.#makePlan();
    } finally {
      this.#isCompiling = false;
    }
  }

  check(value: Json, report?: Report, evaluated?: Evaluated): boolean {
    const { plan } = this;
    if (typeof value === "string") return plan.string === undefined || plan.string(value, report, evaluated);
    if (typeof value === "object") {
      if (value === null) return plan.null === undefined || plan.null(value, report, evaluated);
      if (Array.isArray(value)) return plan.array === undefined || plan.array(value, report, evaluated);
      return plan.object === undefined || plan.object(value, report, evaluated);
    }
    if (typeof value === "boolean") return plan.boolean === undefined || plan.boolean(value, report, evaluated);
    return plan.number === undefined || plan.number(value, report, evaluated);
  }

  /** The schema as a check, still without compiling it. */
  asCheck(): Check {
    return (value, report, evaluated) => this.check(value, report, evaluated);
  }

  /** Checks a member or an item of the current value. */
  checkChild(key: Token, value: Json, report: Report | undefined): boolean {
    if (report === undefined) return this.check(value);
    report.path.push(key);
    const valid = this.check(value, report);
    report.path.pop();
    return valid;
  }

  /** Checks a branch that is free to fail: it reports nothing, and what it evaluated counts only if it passes. */
  attempt(value: Json, evaluated: Evaluated | undefined): boolean {
    if (evaluated === undefined) return this.check(value);
    const own = new Evaluated();
    const valid = this.check(value, undefined, own);
    if (valid) evaluated.addFrom(own);
    return valid;
  }
}
