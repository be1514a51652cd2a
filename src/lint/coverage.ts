import { isJsonObject, type JsonNode, type Outline, outlineOf } from "@steadfast/json-schema";
import type { Operation, Parameter, Spec } from "@steadfast/openapi";

const WRITING_METHODS = ["POST", "PUT", "PATCH"];
/** Levels of properties and items in which examples are looked for. */
const DEEPEST_EXAMPLE = 4;

/** How many operations a scanner can call with real values: all path parameters and the body have examples. */
export function scanCoverage(spec: Spec): { covered: number; total: number } {
  const isCovered = (operation: Operation): boolean =>
    pathParametersWithoutExample(operation, spec).length === 0 && !lacksBodyExample(operation, spec);
  return { covered: spec.operations.filter(isCovered).length, total: spec.operations.length };
}

/** The path parameters for which a scanner has no value. */
export function pathParametersWithoutExample({ parameters }: Operation, spec: Spec): Parameter[] {
  return parameters.filter(({ in: location, node, content, schema }) =>
    location === "path" && !showsExample(node) && !showsExample(content?.node) && !hasSchemaExample(schema, spec)
  );
}

/** Whether a POST, PUT or PATCH takes a body and shows none, in any of its media types. */
export function lacksBodyExample({ method, requestBody }: Operation, spec: Spec): boolean {
  if (!WRITING_METHODS.includes(method) || requestBody === undefined || requestBody.content.length === 0) return false;
  return !requestBody.content.some(({ node, schema, itemSchema }) =>
    showsExample(node) || hasSchemaExample(schema ?? itemSchema, spec)
  );
}

/** Whether an object has an example of its own. Swagger 2.0's parameters have only the extensions for it. */
export function showsExample(holder: JsonNode | undefined): boolean {
  const object = holder?.value;
  if (!isJsonObject(object)) return false;
  const several = object.examples ?? object["x-examples"];
  return object.example !== undefined || object["x-example"] !== undefined ||
    (typeof several === "object" && several !== null && Object.keys(several).length > 0);
}

/** Whether a schema shows a whole value: itself, or through all of its properties or its items. */
export function hasSchemaExample(schema: JsonNode | undefined, spec: Spec): boolean {
  const seen = new Set<Outline>();
  const shows = (outline: Outline, depth: number): boolean => {
    if (outline.nodes.some(showsExample)) return true;
    if (depth === 0 || seen.has(outline)) return false;
    seen.add(outline);
    const names = outline.declares("array") ? undefined : outline.propertyNames;
    const isReadOnly = (name: string): boolean => outline.member(name).keyword("readOnly")?.value === true;
    const isShown = names === undefined
      ? shows(outline.item(), depth - 1)
      : names.every((name) => isReadOnly(name) || shows(outline.member(name), depth - 1)) && !names.every(isReadOnly);
    if (isShown) seen.delete(outline);
    return isShown;
  };
  if (schema === undefined) return false;
  // Thousands of bare references may share one target, and with it one outline.
  const isBare = schema.child("$ref").exists && schema.members().length === 1;
  return shows(outlineOf(spec.schemas, isBare ? spec.follow(schema) : schema), DEEPEST_EXAMPLE);
}
