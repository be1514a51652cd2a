import { type JsonNode, type Outline, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { takesScalar } from "../../contract/decode/coerce.ts";
import { successOutlineOf } from "../../resources/envelope.ts";
import { itemOutlineIn } from "../../resources/item.ts";
import { keyPropertyOf } from "../../resources/keys.ts";
import { idPropertyOf, plainName } from "../../resources/names.ts";
import { type Collection, pathParameterOf, type Resources, type Role } from "../../resources/resources.ts";

/** What the items of a collection look like. */
export interface Kind {
  readonly collection: Collection;
  /** The forms in which answers show an item, the fullest first. None where the spec does not describe it. */
  readonly schemas: readonly JsonNode[];
  /** Of the first of them. */
  readonly outline: Outline;
  /** Absent for items that are known by their path alone. */
  readonly idProperty: string | undefined;
  /** Of the id in each form that shows one, the fullest first. Real specs often give each a schema of its own. */
  readonly idForms: readonly Outline[];
  /** Of the path parameter that picks an item. */
  readonly idParameter: Outline;
  /** Whether any operation but PUT makes items. */
  readonly hasCreate: boolean;
}

const FULLEST_FIRST: readonly Role[] = ["read", "create", "replace", "update", "list"];

/** The kind of a collection's items, or nothing for one that is better mocked as usual. */
export function kindOf(engine: SchemaEngine, resources: Resources, collection: Collection): Kind | undefined {
  const withRole = (role: Role): Operation[] =>
    resources.reaching(collection, role).filter((operation) =>
      (resources.detourOf(operation)?.collection ?? collection) === collection
    );
  const roles = new Set([...FULLEST_FIRST, "remove" as const].filter((role) => withRole(role).length > 0));
  // `/customers/external_id/{external_id}` is another way to the items of `/customers`.
  const isLookUp = plainName(collection.idParameter ?? "") === collection.noun;
  // Where items can be neither made nor found, every answer would be a 404.
  const canFill = roles.has("create") || roles.has("list") || (roles.has("replace") && !isLookUp);
  if (roles.size < 2 || !canFill) return undefined;

  const { noun } = collection;
  const forms = FULLEST_FIRST.flatMap((role) =>
    withRole(role).flatMap((operation) => {
      const schema = fullestSchemaOf(engine, itemOutlineIn(successOutlineOf(engine, operation), role, collection));
      return schema === undefined ? [] : [{ role, schema, outline: outlineOf(engine, schema) }];
    })
  );
  const objects = forms.filter(({ outline }) => outline.allows("object"));
  if (objects.length === 0 && forms.length > 0) return undefined;
  // What a write answers may be a mere receipt, so it counts as the item only where nothing reads one.
  const primary = objects.find(({ role }) => role === "read") ??
    objects.find(({ role, outline }) => role === "list" && outline.propertyNames.length > 0) ?? objects[0];
  const others = objects.filter(({ role }) => role === "create" || role === "list" || role === "read");
  const distinct = new Map([...primary ? [primary] : [], ...others].map(({ schema, outline }) => [
    (engine.target(schema) ?? schema).value,
    { schema, outline },
  ]));
  const outline = primary?.outline ?? outlineOf(engine, undefined);
  const names = [...distinct.values()].flatMap((form) => form.outline.propertyNames);
  const parameter = collection.operations.flatMap((operation) => {
    const slot = resources.placementOf(operation).slots.find((each) => each.collection === collection);
    return pathParameterOf(operation, slot?.parameter) ?? [];
  })[0];
  const idParameter = outlineOf(engine, parameter?.schema);
  // A list of ids picks no one item.
  if (!takesScalar(idParameter)) return undefined;
  // Fixed words that nothing creates, as in `/policies/{type}`, all exist from the start.
  if (idParameter.enumValues.length > 0 && !roles.has("create") && !roles.has("replace")) return undefined;
  const isNamedByClient = withRole("create").some(({ requestBody }) => {
    const body = outlineOf(engine, requestBody?.content[0]?.schema);
    return keyPropertyOf(body.propertyNames, collection) !== undefined;
  });
  const named = keyPropertyOf(outline.propertyNames, collection) ??
    keyPropertyOf(names.length > 0 ? names : ["id"], collection) ??
    // A client that cannot name a new item itself has only its `id` to go by.
    (roles.has("create") && !isNamedByClient ? idPropertyOf(names, noun) : undefined);
  const idProperty = named !== undefined && takesScalar(outline.member(named)) ? named : undefined;
  return {
    collection,
    schemas: [...distinct.values()].map(({ schema }) => schema),
    outline,
    idProperty,
    idForms: [...distinct.values()].flatMap(({ outline }) => idIn(outline, { collection, idProperty })?.member ?? []),
    idParameter,
    hasCreate: roles.has("create"),
  };
}

/** Where one form of an item has its id. A receipt may have `petId` for the item's `id`. */
export function idIn(
  form: Outline,
  { collection, idProperty }: Pick<Kind, "collection" | "idProperty">,
): { name: string; member: Outline } | undefined {
  const name = idProperty !== undefined && form.property(idProperty) !== undefined
    ? idProperty
    : keyPropertyOf(form.propertyNames, collection);
  return name !== undefined && takesScalar(form.member(name)) ? { name, member: form.member(name) } : undefined;
}

/** Several schemas speak of one place when a generic envelope is narrowed with `allOf`. */
function fullestSchemaOf(engine: SchemaEngine, outline: Outline | undefined): JsonNode | undefined {
  const size = (schema: JsonNode): number => outlineOf(engine, schema).propertyNames.length;
  return outline?.schemas.toSorted((a, b) => size(b) - size(a))[0];
}
