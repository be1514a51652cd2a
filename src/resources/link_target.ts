import type { JsonNode } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";

/** The operation that a Link Object leads to. Nothing if there is none, or more than one. */
export function linkTargetOf({ schemas, operations }: Spec, link: JsonNode): Operation | undefined {
  const [id, reference] = [link.child("operationId").string, link.child("operationRef").string];
  const referred = reference === undefined ? undefined : schemas.registry.find(link, reference);
  const targets = operations.filter(({ operationId, node }) =>
    id === undefined ? node.value === referred?.value : operationId === id
  );
  return targets.length === 1 ? targets[0] : undefined;
}
