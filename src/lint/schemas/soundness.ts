import { isJsonObject, type JsonNode, type Outline } from "@steadfast/json-schema";
import type { RuleContext } from "../rule.ts";
import { illegalValuesIn } from "./illegal_values.ts";

const verdicts = new WeakMap<Outline, boolean>();

/**
 * Whether a schema that describes this value has a fault that hides what its author meant: an illegal keyword, or a
 * reference that leads to no schema. Rules that would only repeat that fault keep silent.
 */
export function isObscured(outline: Outline, context: Pick<RuleContext, "follow">): boolean {
  let verdict = verdicts.get(outline);
  if (verdict === undefined) verdicts.set(outline, verdict = hasObscuringFault(outline, context));
  return verdict;
}

function hasObscuringFault(outline: Outline, context: Pick<RuleContext, "follow">): boolean {
  const leadsNowhere = (schema: JsonNode): boolean =>
    isJsonObject(schema.value) && context.follow(schema, "Schema") === undefined;
  return outline.schemas.some(leadsNowhere) ||
    outline.nodes.some((node) =>
      leadsNowhere(node) || illegalValuesIn(node).some(({ at }) => !isParameterFlag(at)) ||
      ["allOf", "oneOf", "anyOf"].some((keyword) => node.child(keyword).items().some(leadsNowhere)) ||
      ["then", "else"].some((keyword) => leadsNowhere(node.child(keyword)))
    );
}

/** A Swagger 2.0 parameter is its own schema, but its `required` is not the keyword. */
function isParameterFlag({ key, parent }: JsonNode): boolean {
  return key === "required" && parent !== undefined && parent.child("in").exists;
}
