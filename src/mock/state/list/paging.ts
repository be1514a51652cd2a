import { isNextPageName, type Json, type Outline } from "@steadfast/json-schema";
import { coerceScalar } from "../../../contract/decode/coerce.ts";
import { wordsOf } from "../../../resources/names.ts";
import type { Page } from "./page.ts";
import type { Field, ListQuery } from "./query.ts";

export const RELATIONS = ["self", "first", "prev", "next", "last"] as const;
export type Relation = typeof RELATIONS[number];

/** A member or header of an answer that may say something about paging. */
export interface Slot {
  readonly name: string;
  readonly outline: Outline;
  /** What the usual answer has there. */
  readonly sample: Json | undefined;
  /** Whether it stands in something called `links`. */
  readonly isAmongLinks: boolean;
  /** Whether something else in the answer is called a total, which leaves `count` to mean this page's. */
  readonly hasTotal: boolean;
}

const POINTER = "(?:_(?:page|cursor|token|link|url|uri|href|offset|page_(?:token|url|uri|link|number)))?";
const RELATION_NAMES: readonly (readonly [RegExp, Relation])[] = [
  [new RegExp(`^next${POINTER}$|^(?:after|cursor|marker|continuation|continue|page_token|starting_after)$`), "next"],
  [new RegExp(`^prev(?:ious)?${POINTER}$|^(?:before|before_cursor|ending_before)$`), "prev"],
  [/^first(?:_page)?(?:_(?:link|url|uri|href))?$/, "first"],
  [/^last(?:_page)?(?:_(?:link|url|uri|href))?$/, "last"],
  [/^self(?:_(?:link|url))?$/, "self"],
];
export const TOTAL_NAME = /^(?:total(?:_(?:count|results|items|records|entries|elements|size|rows))?|odata_count)$/;

/** What there is to say about a page, in whichever words an API has for it. */
export class Paging {
  readonly #page: Page;
  readonly #query: ListQuery;
  readonly #url: string;
  readonly #hasNext: boolean;
  readonly #size: number;

  /** `url` is the request's. */
  constructor(page: Page, query: ListQuery, url: string) {
    this.#page = page;
    this.#query = query;
    this.#url = url;
    this.#hasNext = page.start + page.rows.length < page.total;
    this.#size = Math.max(1, page.size ?? page.total);
  }

  /** What a slot should hold: `null` for nothing, and `undefined` if it is not about paging. */
  valueFor(slot: Slot): Json | undefined {
    const { outline } = slot;
    const name = wordsOf(slot.name).join("_");
    const fact = outline.declares("boolean") ? this.#flag(name) : this.#count(name, slot) ?? this.#edge(name);
    if (typeof fact === "boolean" || fact === null) return fact;
    if (fact !== undefined) return outline.types === undefined ? fact : coerceScalar(outline, String(fact));
    const relation = isNextPageName(slot.name) ? "next" : RELATION_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    return relation && this.#pointer(relation, name, slot);
  }

  /** The URL of a related page, if there is one and the operation has a way to ask for it. */
  urlOf(relation: Relation): string | undefined {
    if (relation === "self") return this.#url;
    const { page, offset, after, before } = this.#query;
    const usual = [page, offset].find((field) => field?.value !== undefined) ??
      (relation === "next" ? after : relation === "prev" ? before : undefined) ?? page ?? offset;
    const value = this.#positionOf(relation, usual);
    if (value === undefined && relation !== "first") return undefined;
    const url = new URL(this.#url);
    for (const field of [page, offset, after, before]) if (field) url.searchParams.delete(field.wireName);
    if (usual !== undefined && value !== undefined) url.searchParams.set(usual.wireName, String(value));
    return url.href;
  }

  #flag(name: string): boolean | undefined {
    const { start, isBackward } = this.#page;
    if (/^(?:(?:has_)?more(?:_.+)?|(?:is_)?truncated)$/.test(name)) return isBackward ? start > 0 : this.#hasNext;
    if (/^(?:has_)?next(?:_page)?$/.test(name)) return this.#hasNext;
    if (/^has_prev(?:ious)?(?:_page)?$/.test(name)) return start > 0;
    if (/^(?:is_)?last(?:_page)?$|^(?:done|end_of_list)$/.test(name)) return !this.#hasNext;
    return /^(?:is_)?first(?:_page)?$/.test(name) ? start === 0 : undefined;
  }

  #count(name: string, { hasTotal, outline }: Slot): number | undefined {
    const { total, rows, start, size, firstPage, firstOffset } = this.#page;
    if (outline.declares("object") || outline.declares("array")) return undefined;
    if (TOTAL_NAME.test(name)) return total;
    if (/^(?:(?:results?_|items?_)?count|number_of_elements)$/.test(name)) return hasTotal ? rows.length : total;
    if (/^(?:(?:total_|num_|number_of_)?pages|page_count)$/.test(name)) return Math.ceil(total / this.#size);
    if (/^(?:(?:current_)?page|number|page_(?:number|num|no|index))$/.test(name)) {
      return firstPage + Math.floor(start / this.#size);
    }
    if (/^(?:offset|skip|start(?:_at|_index)?)$/.test(name)) return firstOffset + start;
    return /^(?:limit|size|(?:items_)?per_page|page_size|max_results)$/.test(name) ? size ?? total : undefined;
  }

  #edge(name: string): string | null | undefined {
    const { rows } = this.#page;
    if (name === "first_id" || name === "start_cursor") return rows[0]?.id ?? null;
    return name === "last_id" || name === "end_cursor" ? rows.at(-1)?.id ?? null : undefined;
  }

  /** A URL, a cursor, a page's number or an offset, by what the slot looks like and what the operation takes. */
  #pointer(relation: Relation, name: string, { outline, sample, isAmongLinks }: Slot): Json {
    const { page, offset, after, before } = this.#query;
    const inner = ["href", "url"].find((key) => outline.property(key) !== undefined);
    const url = this.urlOf(relation);
    if (inner !== undefined) return url === undefined ? null : { [inner]: url };
    const cursor = relation === "next" ? after : relation === "prev" ? before : undefined;
    const counted = name.includes("offset") ? offset ?? page : page ?? offset;
    const isNumber = outline.declares("integer") && !outline.declares("string");
    const hints = [sample, ...["example", "description"].map((keyword) => outline.keyword(keyword)?.value)];
    const isUrl = !isNumber && (isAmongLinks || /link|url|uri|href|self/.test(name) ||
      /^ur[il]/.test(outline.keyword("format")?.string ?? "") ||
      hints.some((hint) => typeof hint === "string" && /^https?:|^\/|\b(?:url|uri|link)\b/i.test(hint)) ||
      (cursor === undefined && !name.includes("_")));
    if (isUrl) return url ?? null;
    const position = this.#positionOf(relation, isNumber ? counted ?? cursor : cursor ?? counted);
    return position === undefined ? null : coerceScalar(outline, String(position));
  }

  /** What to send in a parameter to get a related page. */
  #positionOf(relation: Relation, field: Field | undefined): string | number | undefined {
    const { rows, start, total, firstPage, firstOffset } = this.#page;
    const isAbsent = (relation === "next" && !this.#hasNext) || (relation === "prev" && start === 0);
    if (field === undefined || isAbsent) return undefined;
    if (field === this.#query.after) return rows.at(-1)?.id;
    if (field === this.#query.before) return rows[0]?.id;
    const size = this.#size;
    const last = Math.max(0, Math.ceil(total / size) - 1) * size;
    const index = { self: start, first: 0, prev: Math.max(0, start - size), next: start + size, last }[relation];
    return field === this.#query.page ? firstPage + Math.floor(index / size) : firstOffset + index;
  }
}
