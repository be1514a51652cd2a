import type { JsonNode } from "../../json/node.ts";

import type { Shape } from "../merge/shape.ts";

/** A shape, with the decisions that were taken about its unions and conditions. */
export interface Plan {
  readonly shape: Shape;
  /** The keywords that have had their decision. */
  readonly decided: readonly JsonNode[];
  /** The variants of each `oneOf` that were not chosen, and so must not match. */
  readonly rivals: readonly JsonNode[];
}

/** One way to go on from a decision. */
export interface Option {
  /** Schemas that the value must fit as well. */
  readonly schemas: readonly JsonNode[];
  readonly rivals?: readonly JsonNode[];
}

/** A keyword that can be met in several ways, and those ways, best first. */
export interface Decision {
  readonly about: JsonNode;
  readonly options: Iterable<Option>;
}

/** The plan after a decision. */
export function decide(plan: Plan, about: JsonNode, { schemas, rivals = [] }: Option): Plan {
  return {
    shape: plan.shape.and(schemas),
    decided: [...plan.decided, about],
    rivals: [...plan.rivals, ...rivals],
  };
}

/** Whether a keyword still awaits its decision. */
export function isOpen(plan: Plan, use: JsonNode): boolean {
  return !plan.decided.some(({ value, parent }) => value === use.value && parent?.value === use.parent?.value);
}
