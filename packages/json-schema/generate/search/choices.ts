import type { JsonNode } from "../../json/node.ts";
import { isJsonObject } from "../../json/value.ts";
import { type Shape, shapeOf } from "../merge/shape.ts";
import { isContainer, unions } from "../merge/types.ts";
import type { Place } from "./place.ts";
import { type Decision, isOpen, type Option, type Plan } from "./plan.ts";
import type { Run } from "./run.ts";

/** The next thing to settle before a value can be built: a dynamic reference, a variant, or a discriminator's tag. */
export function nextChoice(run: Run, plan: Plan, place: Place): Decision | undefined {
  const { shape } = plan;
  const dynamic = shape.uses("$dynamicRef").find((use) => isOpen(plan, use));
  if (dynamic !== undefined) return { about: dynamic, options: [{ schemas: dynamicTarget(run, dynamic) }] };
  const union = unions(shape).find((use) => isOpen(plan, use));
  if (union !== undefined) return { about: union, options: variantOptions(run, shape, union, place) };
  const discriminator = shape.uses("discriminator").find((use) => isOpen(plan, use));
  return discriminator && { about: discriminator, options: tagOptions(run, shape, discriminator, place) };
}

function dynamicTarget(run: Run, use: JsonNode): JsonNode[] {
  const { registry } = run.engine;
  const found = use.parent && use.string !== undefined ? registry.resolve(use.parent, use.string) : undefined;
  if (found?.kind !== "found") return [];
  const anchor = found.node.child("$dynamicAnchor").string;
  if (anchor === undefined || !use.string?.endsWith(`#${anchor}`)) return [found.node];
  for (const part of run.trail.flatMap((outer) => outer.parts)) {
    const override = registry.dynamicAnchor(registry.resourceOf(part), anchor);
    if (override !== undefined) return [override];
  }
  return [found.node];
}

function* variantOptions(run: Run, shape: Shape, union: JsonNode, place: Place): Generator<Option> {
  const variants = union.items();
  // A subtype that includes a parent which lists it as a variant has made the choice already.
  const included = shape.parts.length > 1 ? variants.filter((variant) => positionIn(shape, variant) >= 0) : [];
  // Null is tried after all variants have failed, so one that allows nothing else need not be.
  const ordered = [...included, ...preferred(run, variants, place), ...variants]
    .filter((variant) => variant.child("type").value !== "null");
  for (const variant of new Set(ordered)) {
    yield { schemas: [variant], rivals: union.key === "oneOf" ? variants.filter((other) => other !== variant) : [] };
  }
}

function preferred(run: Run, variants: readonly JsonNode[], { example, closing }: Place): JsonNode[] {
  const shapeFor = (variant: JsonNode): Shape => shapeOf(run.engine, [variant]);
  if (example === undefined) return closing ? variants.filter((variant) => !isContainer(shapeFor(variant))) : [];
  const { value } = example;
  const matching = variants.filter((variant) => run.matches(variant, value));
  if (matching.length > 0 || !isJsonObject(value)) return matching;
  // An example that fits no variant is mended toward the one that it most resembles.
  const likeness = (variant: Shape): number =>
    Object.entries(value).filter(([name, member]) =>
      variant.declared.has(name) && run.fits(variant.member(name), member)
    )
      .length;
  return variants.map((variant) => ({ variant, score: likeness(shapeFor(variant)) }))
    .sort((a, b) => b.score - a.score).map(({ variant }) => variant);
}

/** Where among a shape's parts a schema stands, or -1. A subtype stands before its parents. */
function positionIn(shape: Shape, schema: JsonNode): number {
  const value = shapeOf(shape.engine, [schema]).roots[0]?.value;
  return shape.parts.findIndex((part) => part.value === value);
}

function* tagOptions(run: Run, shape: Shape, use: JsonNode, place: Place): Generator<Option> {
  const discriminator = use.parent && run.engine.discriminatorOf(use.parent);
  if (discriminator !== undefined) {
    const { property, variants } = discriminator;
    const pin = (tags: string[]): JsonNode =>
      use.withValue({ required: [property], properties: { [property]: { enum: tags } } });
    const isAllowed = (tag: string): boolean => run.fits(shape.member(property), tag);
    const own = ownTags(shape, variants);
    const tags = own.filter(isAllowed);
    const proposed = isJsonObject(place.example?.value) ? place.example.value[property] : undefined;
    const isParent = !use.parent?.child("oneOf").exists && !use.parent?.child("anyOf").exists;
    // An example of a parent may be of any of its subtypes.
    const subtype = isParent && typeof proposed === "string" ? variants.get(proposed) : undefined;
    if (subtype !== undefined && shapeOf(run.engine, [subtype]).parts.length >= shape.parts.length) {
      yield { schemas: [subtype, pin([String(proposed)])] };
    }
    if (tags.length > 0) yield { schemas: [pin(tags)] };
    if (isParent && tags.length === 0) {
      for (const [tag, variant] of variants) if (isAllowed(tag)) yield { schemas: [variant, pin([tag])] };
    }
  }
  yield { schemas: [] };
}

/** The tags of the most specific variant that a shape includes. */
function ownTags(shape: Shape, variants: ReadonlyMap<string, JsonNode>): string[] {
  const positions = new Map(shape.parts.map((part, position) => [part.value, position]));
  let [nearest, tags]: [number, string[]] = [Infinity, []];
  for (const [tag, variant] of variants) {
    const position = positions.get(variant.value) ?? positions.get(shape.engine.target(variant)?.value) ?? Infinity;
    if (position < nearest) [nearest, tags] = [position, [tag]];
    else if (position === nearest && position < Infinity) tags.push(tag);
  }
  return tags;
}
