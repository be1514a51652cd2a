// How a union checks an object: by its `discriminator` where it has one, and otherwise by the tags that it turns out to have.
import type { Check } from "../compile/check.ts";
import { failure, type Site } from "../compile/keyword.ts";
import type { JsonNode } from "../json/node.ts";
import { getMember, type Json, type JsonObject } from "../json/value.ts";
import { selectionsOf, tagPropertyOf, tagSchemasOf } from "./discriminator.ts";
import { bestTagProperty, type Dispatch, dispatchByTag } from "./dispatch.ts";
import type { Union } from "./union.ts";
import { Variant } from "./variant.ts";

interface TagTable {
  readonly property: string;
  /** By the tag as text, since that is all that a `mapping` can hold. */
  readonly variants: ReadonlyMap<string, readonly Variant[]>;
  /** The tags to suggest. */
  readonly offered: Json[];
}

/** The check that a union makes of objects. Its tables are built when the first object arrives. */
export function discriminatedCheck(union: Union, site: Site): Check<JsonObject> {
  let check: Check<JsonObject> | undefined;
  return (object, report, evaluated) => (check ??= objectCheck(union, site))(object, report, evaluated);
}

function objectCheck(union: Union, site: Site): Check<JsonObject> {
  const candidates = union.allowing("object");
  const table = tagTable(union, site, site.schema);
  if (table === undefined || candidates.length === 0) return undeclaredCheck(union, site, candidates);

  const { property, variants, offered } = table;
  const at = site.schema.child("discriminator");
  const fallback = site.reader.mappedSchema(site.schema, at.child("defaultMapping"));
  const whenAbsent = fallback ? among(union, [new Variant(fallback, site)]) : absentTagCheck(union, site, property);
  const whenUnknown = fallback ? whenAbsent : unknownTagCheck(union, site, property, offered);
  const checks = new Map([...variants].map(([tag, selected]) => [tag, among(union, selected)]));
  return (object, report, evaluated) => {
    const tag = getMember(object, property);
    const check = tag === undefined ? whenAbsent : checks.get(textOf(tag)) ?? whenUnknown;
    return check(object, report, evaluated);
  };
}

function textOf(tag: Json): string {
  if (typeof tag === "string") return tag;
  return typeof tag === "object" && tag !== null ? "" : String(tag);
}

function tagTable(union: Union, site: Site, owner: JsonNode): TagTable | undefined {
  const property = tagPropertyOf(site.reader, owner);
  if (property === undefined) return undefined;
  const listed = new Map(union.allowing("object").map((variant) => [variant.node, variant]));
  const selections = selectionsOf(site.reader, owner, property, [...listed.keys()]);
  const variants = new Map<string, Variant[]>();
  for (const { tag, schema } of selections) {
    const variant = listed.get(schema) ?? new Variant(schema, site);
    const selected = variants.get(textOf(tag)) ?? [];
    if (!selected.includes(variant)) variants.set(textOf(tag), [...selected, variant]);
  }
  const offered = new Map(selections.filter(({ isTolerated }) => !isTolerated).map(({ tag }) => [textOf(tag), tag]));
  return { property, variants, offered: [...offered.values()] };
}

/** Passes what any of the variants passes: the tag has settled which was meant. */
function among(union: Union, variants: readonly Variant[]): Check<JsonObject> {
  const [first] = variants;
  if (first !== undefined && variants.length === 1) {
    return (object, report, evaluated) => first.schema.check(object, report, evaluated);
  }
  return (object, report, evaluated) =>
    union.countMatches(variants, object, evaluated, false) === 1 || union.fail(variants, 0, object, report, evaluated);
}

/** A tag may be left out where a variant allows that, and the union then decides as if it had no discriminator. */
function absentTagCheck(union: Union, site: Site, property: string): Check<JsonObject> {
  const candidates = union.allowing("object");
  const lenient = candidates.filter((variant) => !variant.requiredNames.includes(property));
  const fail = failure(site.schema.child("discriminator"), property, "required");
  return (object, report, evaluated) => {
    const matches = union.countMatches(candidates, object, evaluated);
    if (matches === 1 || report === undefined) return matches === 1;
    if (matches > 1) return union.fail(candidates, matches, object, report, evaluated);
    evaluated?.addEverything();
    if (lenient.length > 0) {
      const attempt = report.fork();
      union.fail(candidates, 0, object, attempt);
      const findings = attempt.findings();
      const isAboutTag = findings.some(({ path, fault }) =>
        path.length === 0 && (fault.matches === 0 || fault.property === property)
      );
      if (!isAboutTag) {
        report.adopt(findings);
        return false;
      }
    }
    return fail(object, report, property);
  };
}

/** The tags of some variants cannot be listed: one written in place has no name, and one may have a rule for them. */
function unknownTagCheck(union: Union, site: Site, property: string, offered: Json[]): Check<JsonObject> {
  const { reader, schema } = site;
  const at = schema.child("discriminator");
  const open = union.allowing("object").filter((variant) => variant.tags(property) === undefined);
  const unlisted = open.filter(({ node }) =>
    reader.target(node) === undefined ||
    tagSchemasOf(reader, node, property).some((tag) => reader.keyword(tag, "pattern") || reader.keyword(tag, "not"))
  );
  // A tag whose `mapping` entry leads nowhere is the spec's fault, so it is not held against the value.
  const anyVariant = among(union, union.allowing("object"));
  const fail = failure(at, offered);
  return (object, report, evaluated) => {
    const tag = object[property] ?? null;
    if (offered.length === 0 || at.child("mapping").child(textOf(tag)).exists) {
      return anyVariant(object, report, evaluated);
    }
    if (union.countMatches(unlisted, object, evaluated, false) === 1) return true;
    evaluated?.addEverything();
    return fail(tag, report, property);
  };
}

function undeclaredCheck(union: Union, site: Site, candidates: readonly Variant[]): Check<JsonObject> {
  const property = bestTagProperty(candidates);
  const dispatch = dispatchByTag(candidates, property);
  let inherited: Dispatch | undefined;
  return (object, report, evaluated) => {
    const possible = dispatch(object);
    const only = possible.length === 1 ? possible[0] : undefined;
    // Only a tag that agrees singles a variant out. One left over because it has no tag is not thereby the one meant.
    if (only !== undefined && (report === undefined || property === undefined || only.tags(property) !== undefined)) {
      return only.schema.check(object, report, evaluated);
    }
    const matches = union.countMatches(possible, object, evaluated);
    if (matches === 1) return true;
    const selected = (inherited ??= inheritedDispatch(union, site))(object);
    if (matches > 1 && union.countMatches(selected, object, undefined) === 1) return true;
    return union.fail(matches === 0 && selected.length > 0 ? selected : candidates, matches, object, report, evaluated);
  };
}

/** A discriminator on a parent of the variants refuses nothing, but it says which of them was meant. */
function inheritedDispatch(union: Union, site: Site): Dispatch {
  const { reader } = site;
  const parent = union.variants.flatMap((variant) => reader.conjuncts(variant.node))
    .find((schema) => tagPropertyOf(reader, schema) !== undefined && reader.variants(schema).length === 0);
  const table = parent && tagTable(union, site, parent);
  if (table === undefined) return () => [];
  return (object) => {
    const tag = getMember(object, table.property);
    const selected = tag === undefined ? undefined : table.variants.get(textOf(tag));
    return selected?.filter((variant) => union.variants.includes(variant)) ?? [];
  };
}
