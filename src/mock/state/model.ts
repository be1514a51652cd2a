import type { JsonObject } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import { percentDecode, percentEncode } from "../../contract/percent.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { type Collection, depthOf, Resources, type Role } from "../../resources/resources.ts";
import { type Kind, kindOf } from "./kind.ts";

/** One collection among those of its kind, such as the posts of user 7. */
export interface Place {
  readonly kind: Kind;
  /** As the store knows it. */
  readonly path: string;
  /** The variables of its path, outermost first. */
  readonly scope: readonly Variable[];
  /** Those of a longer path that shows a part of it, as `/users/7/posts` may of `/posts`. */
  readonly within?: readonly Variable[];
}

/** What a request is about. */
export interface Subject {
  readonly role: Role;
  readonly place: Place;
  /** Of its item, if the path names one. */
  readonly id: string | undefined;
}

/** A variable of a path, with its value. */
export interface Variable {
  readonly name: string;
  readonly id: string;
  /** The collection whose item it picks. */
  readonly collection: Collection;
}

const VARIABLE = "{}";

/** The collections of a spec that have a state. Each is worked out when it is first needed. */
export class Model {
  readonly spec: Spec;
  readonly resources: Resources;
  readonly #kinds = new Map<Collection, Kind | undefined>();

  constructor(spec: Spec) {
    this.spec = spec;
    this.resources = new Resources(spec);
  }

  kindOf(collection: Collection | undefined): Kind | undefined {
    if (collection === undefined) return undefined;
    if (!this.#kinds.has(collection)) {
      this.#kinds.set(collection, kindOf(this.spec.schemas, this.resources, collection));
    }
    return this.#kinds.get(collection);
  }

  /** Whether an operation acts on a collection that has a state. */
  concerns(operation: Operation): boolean {
    return this.kindOf((this.resources.detourOf(operation) ?? this.resources.placementOf(operation)).collection) !==
      undefined;
  }

  locate(operation: Operation, parameters: JsonObject): Subject | undefined {
    const placement = this.resources.placementOf(operation);
    const { slots } = placement;
    const detour = this.resources.detourOf(operation);
    const { collection, role } = detour ?? placement;
    const kind = this.kindOf(collection);
    if (kind === undefined || role === undefined) return undefined;
    if (slots.some(({ parameter }) => !Object.hasOwn(parameters, parameter))) return undefined;
    const variables = slots.map(({ parameter, collection }) => (
      { name: parameter, id: serializeScalar(parameters[parameter] ?? null), collection }
    ));
    const depth = depthOf(kind.collection);
    const place = placeIn(kind, variables.slice(0, depth));
    if (detour === undefined) return { role, place, id: variables[depth]?.id };
    return { role, place: { ...place, within: variables.slice(depth) }, id: undefined };
  }

  /** The collection that the store knows by a path. Literal segments win over variables, as in routing. */
  placeAt(path: string): Place | undefined {
    const segments = path.split("/");
    const fits = ({ key }: Collection): boolean => {
      const parts = key.split("/");
      return parts.length === segments.length && parts.every((part, at) => part === VARIABLE || part === segments[at]);
    };
    const [kind] = this.resources.collections.filter(fits).sort((a, b) => depthOf(a) - depthOf(b))
      .flatMap((collection) => this.kindOf(collection) ?? []);
    const operation = kind?.collection.operations[0];
    if (kind === undefined || operation === undefined) return undefined;
    const parts = kind.collection.key.split("/");
    const ids = segments.filter((_, at) => parts[at] === VARIABLE).map(percentDecode);
    const scope = this.resources.placementOf(operation).slots.slice(0, ids.length)
      .map(({ parameter, collection }, at) => ({ name: parameter, id: ids[at] ?? "", collection }));
    return { kind, path, scope };
  }

  /** The paths of the collections directly under an item's path, or at the top for an empty one. */
  pathsUnder(item: string): string[] {
    const segments = item.split("/");
    return this.resources.collections.flatMap((collection) => {
      const parts = collection.key.split("/");
      const rest = parts.slice(segments.length).join("/");
      const isUnder = segments.every((segment, at) => parts[at] === VARIABLE || parts[at] === segment);
      return isUnder && rest !== "" && !rest.includes(VARIABLE) && this.kindOf(collection) ? [`${item}/${rest}`] : [];
    });
  }

  /** The items that a collection lies under, for those of its variables that pick from a collection with a state. */
  parentsOf({ scope, within = [] }: Place): { place: Place; id: string }[] {
    const variables = [...scope, ...within];
    return variables.flatMap(({ collection, id }, at) => {
      const kind = this.kindOf(collection);
      return kind === undefined ? [] : [{ place: placeIn(kind, variables.slice(0, at)), id }];
    });
  }
}

/** The collection of a kind whose path has these variables. */
export function placeIn(kind: Kind, scope: readonly Variable[]): Place {
  let next = 0;
  return { kind, scope, path: kind.collection.key.replaceAll(VARIABLE, () => percentEncode(scope[next++]?.id ?? "")) };
}
