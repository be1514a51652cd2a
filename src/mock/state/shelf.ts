import { percentEncode } from "../../contract/percent.ts";

/** One stored item. */
export interface Entry {
  /** How many items its collection had been given when it came, itself included. */
  readonly rank: number;
  /** As JSON, which can be weighed and shared, and which no reader can change. */
  readonly text: string;
}

/** What something counts toward the limits on state. */
export interface Usage {
  readonly items: number;
  readonly bytes: number;
}

export const NO_USAGE: Usage = { items: 0, bytes: 0 };

export function addUsage(usage: Usage, more: Usage, sign: 1 | -1 = 1): Usage {
  return { items: usage.items + sign * more.items, bytes: usage.bytes + sign * more.bytes };
}

/** The path of an item, which starts those of the collections under it. */
export function itemPath(collection: string, id: string): string {
  return `${collection}/${percentEncode(id)}`;
}

/** How one collection is stored. */
export class Shelf {
  /** How many items it has ever been given. New ids follow from this, so a deleted one is not given out again. */
  added = 0;
  #entries = new Map<string, Entry>();
  #bytes = 0;

  /** By id, in order of rank. */
  get entries(): ReadonlyMap<string, Entry> {
    return this.#entries;
  }

  /** An empty shelf counts too, or paths alone could fill the memory. */
  usageAt(path: string): Usage {
    return { items: this.#entries.size + 1, bytes: this.#bytes + path.length };
  }

  /** What it would take to set an item, or with no text to delete it. */
  growthBy(id: string, text: string | undefined): Usage {
    const weigh = (item: string | undefined): Usage =>
      item === undefined ? NO_USAGE : { items: 1, bytes: id.length + item.length };
    return addUsage(weigh(text), weigh(this.#entries.get(id)?.text), -1);
  }

  set(id: string, text: string): void {
    this.#bytes += this.growthBy(id, text).bytes;
    this.#entries.set(id, { rank: this.#entries.get(id)?.rank ?? ++this.added, text });
  }

  delete(id: string): void {
    this.#bytes += this.growthBy(id, undefined).bytes;
    this.#entries.delete(id);
  }

  copy(): Shelf {
    const copy = new Shelf();
    copy.added = this.added;
    copy.#entries = new Map(this.#entries);
    copy.#bytes = this.#bytes;
    return copy;
  }
}
