import { appendTo } from "../collections.ts";
import { getMember, type Json, type JsonObject } from "../json/value.ts";
import type { Variant } from "./variant.ts";

/** Narrows the variants down to those that an object could match. */
export type Dispatch = (object: JsonObject) => readonly Variant[];

/** Dispatches on a property, if there is one to dispatch on. */
export function dispatchByTag(variants: readonly Variant[], property: string | undefined): Dispatch {
  if (property === undefined) return () => variants;
  const untagged = variants.filter((variant) => variant.tags(property) === undefined);
  const byTag = new Map<Json, Variant[]>();
  for (const variant of variants) {
    for (const tag of variant.tags(property) ?? []) byTag.set(tag, [...byTag.get(tag) ?? untagged, variant]);
  }
  return (object) => {
    const tag = getMember(object, property);
    return tag === undefined ? variants : byTag.get(tag) ?? untagged;
  };
}

/** The property whose `const` or `enum` best tells the variants apart. */
export function bestTagProperty(variants: readonly Variant[]): string | undefined {
  if (variants.length < 2) return undefined;
  let best: { name: string; groups: number } | undefined;
  for (const [name, owners] of ownersByName(variants)) {
    if (owners.length <= (best?.groups ?? 1)) continue;
    const groups = countTagGroups(owners, name);
    if (groups > (best?.groups ?? 1)) best = { name, groups };
  }
  return best?.name;
}

function ownersByName(variants: readonly Variant[]): Map<string, Variant[]> {
  const owners = new Map<string, Variant[]>();
  for (const variant of variants) {
    for (const name of variant.names) {
      appendTo(owners, name, variant);
    }
  }
  return owners;
}

/** How many different lists of values the variants give for a property. Two or more make it a tag. */
export function countTagGroups(variants: readonly Variant[], name: string): number {
  const bounds = variants.map((variant) => variant.tags(name)).filter((tags) => tags !== undefined);
  return new Set(bounds.map((tags) => JSON.stringify([...tags].sort()))).size;
}
