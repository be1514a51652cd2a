import { formatFragment } from "@steadfast/json-pointer";
import { type Collection, DraftObject, isCollection, type Link } from "./draft.ts";

interface Place {
  readonly parent: Collection | undefined;
  readonly key: string;
  /** The nearest schema with an `$id`, itself included. */
  readonly resource: DraftObject | undefined;
}

/** Where everything in a draft stands at one moment, and so how its links are written. */
export class Places {
  readonly #places = new Map<Collection, Place>();

  constructor(root: DraftObject) {
    const visit = (collection: Collection, parent: Collection | undefined, key: string, outer?: DraftObject): void => {
      const resource = collection instanceof DraftObject && collection.isResource ? collection : outer;
      this.#places.set(collection, { parent, key, resource });
      collection.forEach((member, key) => isCollection(member) && visit(member, collection, String(key), resource));
    };
    visit(root, undefined, "");
  }

  has(collection: Collection): boolean {
    return this.#places.has(collection);
  }

  /** The last step to a collection. */
  keyOf(collection: Collection): string | undefined {
    return this.#places.get(collection)?.key;
  }

  /** A link as it is written in `holder`. One whose target is not in the output stays as the input has it. */
  textOf({ target, rest, written }: Link, holder: Collection): string {
    const place = this.#places.get(target);
    const text = written?.string ?? "";
    if (place === undefined) return text;
    const { resource } = place;
    const tokens = [...this.#tokensTo(target, resource), ...rest];
    const fragment = formatFragment(tokens);
    if (resource === undefined || resource === this.#places.get(holder)?.resource) {
      // Authors seldom encode `{` in a pointer, and a reference that still holds is left as they wrote it.
      return text.startsWith("#") && !text.includes("%") && text === decodeURIComponent(fragment) ? text : fragment;
    }
    return String(resource.get("$id")) + (tokens.length === 0 ? "" : fragment);
  }

  #tokensTo(target: Collection, start: Collection | undefined): string[] {
    const tokens: string[] = [];
    for (let collection = target; collection !== start;) {
      const place = this.#places.get(collection);
      if (place?.parent === undefined) break;
      tokens.push(place.key);
      collection = place.parent;
    }
    return tokens.reverse();
  }
}
