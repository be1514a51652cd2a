import { LimitError, type Outline } from "@steadfast/json-schema";
import type { Field } from "./field.ts";
import { FieldTree } from "./field_tree.ts";
import { fitsNotation, type Notation, parseSteps } from "./notation.ts";

/** A query parameter, a cookie or a property of a form, as far as finding its fields goes. */
export interface Declared {
  readonly name: string;
  readonly outline: Outline;
  readonly notation: Notation;
  /** Whether it is an object whose members travel under their own names. */
  readonly spread: boolean;
  /** Whether nothing sets its notation, so that a name in another one is merely unknown. */
  readonly notationIsOpen?: boolean;
}

/** The fields of a message, sorted by what they belong to. */
export interface SortedFields<Owner> {
  readonly owned: Map<Owner, FieldTree>;
  /** For each declared name that came in another notation than the expected one, the first such field. */
  readonly miswritten: Map<Owner, Field>;
  /** By name. */
  readonly undeclared: Map<string, FieldTree>;
}

/** A declared name, and the member that it stands for if it is one of a spread object. */
interface Claim<Owner> {
  readonly owner: Owner;
  readonly keys: readonly string[];
  readonly outline: Outline;
}

/** Finds, for each field that arrives, the declaration that it belongs to. */
export class FieldSet<Owner extends Declared> {
  readonly owners: readonly Owner[];
  readonly #claims = new Map<string, Claim<Owner>>();
  /** A spread object that takes members of any name. */
  readonly #catchAll: Owner | undefined;
  readonly #longestName: number;

  constructor(owners: readonly Owner[]) {
    this.owners = owners;
    const spread = owners.filter((owner) => owner.spread);
    for (const owner of spread) {
      for (const name of owner.outline.propertyNames) {
        this.#claims.set(name, { owner, keys: [name], outline: owner.outline.member(name) });
      }
    }
    for (const owner of owners) {
      const isOwnMember = this.#claims.get(owner.name)?.owner === owner;
      if (!isOwnMember) this.#claims.set(owner.name, { owner, keys: [], outline: owner.outline });
    }
    this.#catchAll = spread.find((owner) => isFreeForm(owner.outline));
    this.#longestName = this.names.reduce((longest, name) => Math.max(longest, name.length), 0);
  }

  /** The names that fields may have. */
  get names(): string[] {
    return [...this.#claims.keys()];
  }

  /** Throws a `LimitError` for a name with more than `nesting` steps. */
  sort(fields: readonly Field[], nesting: number): SortedFields<Owner> {
    const sorted: SortedFields<Owner> = { owned: new Map(), miswritten: new Map(), undeclared: new Map() };
    for (const field of fields) {
      const exact = this.#claims.get(field.name);
      if (exact !== undefined) file(sorted.owned, exact.owner, field, holdsWhole(field, exact.owner) ? [] : exact.keys);
      else this.#sortNested(sorted, field, nesting);
    }
    return sorted;
  }

  #sortNested(sorted: SortedFields<Owner>, field: Field, nesting: number): void {
    const { name } = field;
    // The longest declared root wins, since names such as `created.after` and `ids[]` are declared whole.
    for (let end = Math.min(name.length - 1, this.#longestName); end > 0; end--) {
      const claim = name[end] === "[" || name[end] === "." ? this.#claims.get(name.slice(0, end)) : undefined;
      const steps = claim && parseSteps(name.slice(end));
      if (claim === undefined || steps === undefined) continue;
      if (steps.length > nesting) throw new LimitError("nesting", nesting);
      const { owner, keys, outline } = claim;
      if (fitsNotation(steps, owner.notation, outline)) {
        return file(sorted.owned, owner, field, [...keys, ...steps.map((step) => step.key)]);
      }
      return this.#miswritten(sorted, owner, field);
    }
    const bracketed = this.#claims.get(`${name}[]`);
    if (bracketed !== undefined) this.#miswritten(sorted, bracketed.owner, field);
    else if (this.#catchAll !== undefined && name !== "") file(sorted.owned, this.#catchAll, field, [name]);
    else file(sorted.undeclared, name, field, []);
  }

  #miswritten(sorted: SortedFields<Owner>, owner: Owner, field: Field): void {
    if (owner.notationIsOpen) file(sorted.undeclared, field.name, field, []);
    else if (!sorted.miswritten.has(owner)) sorted.miswritten.set(owner, field);
  }
}

function file<Owner>(trees: Map<Owner, FieldTree>, owner: Owner, field: Field, keys: readonly string[]): void {
  let tree = trees.get(owner);
  if (tree === undefined) trees.set(owner, tree = new FieldTree());
  tree.add(field, keys);
}

/** An object may have a member of its own name, and then only its text tells which of the two a field is. */
function holdsWhole({ name, text }: Field, owner: Declared): boolean {
  return owner.spread && owner.notation.object === "json" && name === owner.name && text.trimStart().startsWith("{");
}

function isFreeForm(outline: Outline): boolean {
  const additional = outline.keyword("additionalProperties")?.value;
  if (additional !== undefined && additional !== false) return true;
  return outline.keyword("patternProperties") !== undefined ||
    (additional === undefined && outline.propertyNames.length === 0);
}
