import type { JsonNode } from "@steadfast/json-schema";
import type { Edit } from "../../lint/rule.ts";
import { type Collection, type Draft, DraftObject, isCollection, Link } from "../draft.ts";
import type { Snapshot } from "../snapshot.ts";

/** Makes the edits of one run of the linter. They all name places as the snapshot has them. */
export class Round {
  readonly #snapshot: Snapshot;
  readonly #made = new Set<Edit>();
  /** The pointers whose value or key has been changed. */
  readonly #changed = new Set<string>();
  /** The pointers whose value is gone, with all that was below. */
  readonly #replaced = new Set<string>();
  readonly #gaps = new Map<Draft[], Set<number>>();
  readonly #renamings = new Map<DraftObject, Map<string, string>>();

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  /** Makes all the edits of a fix, or none if an earlier fix is in the way: the next round then finds it again. */
  apply(edits: readonly Edit[]): boolean {
    // A link follows its target by itself.
    const due = edits.filter((edit) =>
      !this.#made.has(edit) && !(edit.op === "set" && this.#snapshot.draftAt(edit.at) instanceof Link)
    );
    if (edits.length === 0 || due.some((edit) => this.#isBlocked(edit))) return false;
    for (const edit of due) {
      this.#make(edit);
      this.#made.add(edit);
      for (const pointer of pointersOf(edit)) this.#changed.add(pointer);
      if (edit.op !== "rename") this.#replaced.add(edit.at.pointer);
    }
    return true;
  }

  /** Closes the gaps in arrays and renames keys. Until now, every place was where the snapshot has it. */
  finish(): void {
    for (const [list, gaps] of this.#gaps) {
      const kept = list.filter((_, index) => !gaps.has(index));
      list.length = 0;
      for (const item of kept) list.push(item);
    }
    for (const [object, names] of this.#renamings) object.renameAll(names);
  }

  #isBlocked(edit: Edit): boolean {
    for (let node = edit.at.parent; node !== undefined; node = node.parent) {
      if (this.#replaced.has(node.pointer)) return true;
    }
    return pointersOf(edit).some((pointer) => this.#changed.has(pointer));
  }

  #make(edit: Edit): void {
    const { key } = edit.at;
    const holder = this.#holderOf(edit.at);
    if (Array.isArray(holder)) {
      if (edit.op === "set") holder[Math.min(Number(key), holder.length)] = this.#snapshot.adopt(edit.value);
      else this.#gaps.set(holder, (this.#gaps.get(holder) ?? new Set<number>()).add(Number(key)));
    } else if (edit.op === "set") holder.set(key, this.#snapshot.adopt(edit.value));
    else if (edit.op === "remove") holder.delete(key);
    else this.#renamings.set(holder, (this.#renamings.get(holder) ?? new Map<string, string>()).set(key, edit.to));
  }

  /** The collection that holds a place, made if need be. */
  #holderOf({ parent, pointer }: JsonNode): Collection {
    if (parent === undefined) throw new Error("a fix cannot replace the whole document");
    const draft = this.#snapshot.draftAt(parent);
    if (isCollection(draft)) return draft;
    const outer = this.#holderOf(parent);
    if (outer instanceof DraftObject) return outer.ensure(parent.key);
    throw new Error(`a fix edits ${pointer}, which is in no object`);
  }
}

function pointersOf(edit: Edit): string[] {
  const { at } = edit;
  return edit.op === "rename" && at.parent ? [at.pointer, at.parent.child(edit.to).pointer] : [at.pointer];
}
