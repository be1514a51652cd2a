import { appendTo, fileStem, isRepeat } from "@steadfast/json-schema";
import type { SpecVersion } from "@steadfast/openapi";
import { freeName, nameOf, sectionOf } from "../components.ts";
import { type Collection, copyOf, copyOfObject, DraftObject, eachCollection, isCollection, Link } from "../draft.ts";
import type { Tell } from "../note.ts";

/** A use of an object by its name, as a discriminator or a security requirement makes. */
export interface Mention {
  readonly holder: DraftObject;
  readonly target: Link;
  /** Told the key that the target ends up under. */
  readonly onNamed: (name: string | undefined) => void;
}

interface Use {
  readonly link: Link;
  /** The object whose `$ref` it is. */
  readonly holder: DraftObject | undefined;
}

interface Survey {
  /** What links need and the output lacks, in the order of first use. */
  readonly homeless: Map<Collection, Use[]>;
  readonly parents: ReadonlyMap<Collection, Collection>;
}

/** Keys that say where an object stands, and nothing of what it is. */
const NAMELESS = /^(?:\d+|schema|items|index|allOf|anyOf|oneOf|properties|content|.*\/.*)$/;
/** The types whose members beside a `$ref` are added to those of the target. */
const ADDITIVE = ["PathItem", "Paths", "Components"];

/** Moves into a draft whatever its links lead to outside it: among the components, or else in place of the `$ref`. */
export function giveHomes(
  root: DraftObject,
  version: SpecVersion,
  tell: Tell,
  mentions: readonly Mention[] = [],
): void {
  const { homeless, parents } = survey(root, mentions);
  const components = new Map<Collection, { uses: Use[]; path: string[] }>();
  // Inner parts first, so that a copy of an outer one is complete.
  for (const [target, uses] of [...homeless].reverse()) {
    const { type, many } = uses[0]?.link.expected ?? {};
    const isOneOfList = many === "list" && target instanceof DraftObject && target.has("in");
    const path = many === undefined || isOneOfList ? sectionOf(type, version) : undefined;
    if (path === undefined || (type === "PathItem" && uses.length === 1)) writeInPlace(target, uses, parents, tell);
    else components.set(target, { uses, path });
  }
  const sectionAt = (path: string[]): DraftObject => path.reduce((object, key) => object.ensure(key), root);
  const slots = new Set<Collection>();
  for (const path of new Set([...components.values()].map(({ path }) => path.join("/")))) {
    for (const member of sectionAt(path.split("/")).values()) if (isCollection(member)) slots.add(member);
  }
  for (const [target, { uses, path }] of [...components].reverse()) {
    // A component that only refers to a file is where its author wants that file.
    const slot = uses.map(({ holder }) => holder?.current).find((holder) => holder?.size === 1 && slots.has(holder));
    const section = sectionAt(path);
    if (slot !== undefined && target instanceof DraftObject) slot.absorb(target);
    else section.set(freeName(section, ...wishesOf(target)), target);
  }
}

function survey(root: DraftObject, mentions: readonly Mention[]): Survey {
  const homeless = new Map<Collection, Use[]>([[root, []]]);
  const parents = new Map<Collection, Collection>();
  const visited = new Set<Collection>();
  const mentioned = new Map<Collection, Link[]>();
  for (const { holder, target } of mentions) {
    appendTo(mentioned, holder, target);
  }
  const use = (link: Link, holder?: DraftObject): void => {
    if (link.expected === undefined) return;
    if (homeless.get(link.target)?.push({ link, holder }) === undefined) homeless.set(link.target, [{ link, holder }]);
  };
  const visit = (collection: Collection): void => {
    if (isRepeat(visited, collection)) return;
    collection.forEach((member, key) => {
      if (member instanceof Link) use(member, key === "$ref" && !Array.isArray(collection) ? collection : undefined);
      if (!isCollection(member)) return;
      parents.set(member, collection);
      visit(member);
    });
    for (const link of mentioned.get(collection) ?? []) use(link);
  };
  for (const target of homeless.keys()) visit(target);
  for (const target of homeless.keys()) if (target === root || parents.has(target)) homeless.delete(target);
  return { homeless, parents };
}

function writeInPlace(target: Collection, uses: readonly Use[], parents: Survey["parents"], tell: Tell): void {
  // A reference from within the target, as in a callback to its own path item, has to stay one.
  const inner = new Set<Collection>();
  eachCollection(target, (collection) => inner.add(collection));
  const places = uses.flatMap(({ holder, link }) => holder === undefined ? [] : [{ holder: holder.current, link }])
    .filter(({ holder }) => !inner.has(holder));
  // The first takes the object itself and the links to it, so it had better add nothing of its own.
  places.sort((a, b) => Number(a.holder.size > 1) - Number(b.holder.size > 1));
  const isShareable = places[0]?.holder.size === 1;
  for (const [index, { holder, link: { expected = {} } }] of places.entries()) {
    // A copy of an operation would repeat its `operationId`.
    const holdsOperations = expected.many === undefined && ["PathItem", "Operation"].includes(expected.type ?? "");
    if (index > 0 && isShareable && holdsOperations) continue;
    if (Array.isArray(target) || (expected.many === undefined && !ADDITIVE.includes(expected.type ?? ""))) {
      for (const key of holder.extract((key) => key !== "$ref" && !key.startsWith("x-")).keys()) {
        tell("loss", holder.origin?.child(key), `\`${key}\` is left out: beside \`$ref\` it was ignored`);
      }
    }
    const parent = parents.get(holder);
    if (target instanceof DraftObject) holder.absorb(index === 0 ? target : copyOfObject(target));
    else if (parent instanceof DraftObject) {
      const [key] = [...parent].find(([, member]) => member === holder) ?? [];
      if (key !== undefined) parent.current.set(key, index === 0 ? target : copyOf(target));
    }
  }
}

/** Its own name, and then that name after its file's or folder's. */
function wishesOf(target: Collection): string[] {
  const origin = target instanceof DraftObject ? target.origin : undefined;
  if (origin === undefined) return ["Component"];
  const [stem, name] = [fileStem(origin.document.uri), nameOf(origin)];
  const folder = origin.document.uri.split("/").at(-2) ?? "";
  if (origin.parent === undefined) return name === "index" ? [folder] : [name, `${folder}_${name}`];
  if (!NAMELESS.test(name)) return [name, `${stem}_${name}`];
  return [`${origin.tokens.findLast((token) => !NAMELESS.test(token)) ?? stem}_${name}`];
}
