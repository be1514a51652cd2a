import type { Json } from "@steadfast/json-schema";
import { serializeScalar } from "../../../contract/serialize.ts";
import { clip } from "../../../diagnostics/wording.ts";
import { wordsOf } from "../../../resources/names.ts";
import { Refusal } from "../refusal.ts";
import type { Entry } from "../shelf.ts";
import { readItem } from "../store.ts";
import type { Visit } from "../visit.ts";
import { compareValues, CREATED_NAMES, fieldNamed, valuesAt } from "./fields.ts";
import { childrenOf, filterOf } from "./filter.ts";
import { type Field, type ListQuery, settingOf } from "./query.ts";

export interface Row extends Entry {
  readonly id: string;
}

/** The part of a list that a request asks for. */
export interface Page {
  readonly rows: readonly Row[];
  /** How many items pass the filters. */
  readonly total: number;
  /** How many of those stand before it. */
  readonly start: number;
  /** How many it could hold; absent when nothing bounds it. */
  readonly size: number | undefined;
  /** Whether it was asked for by the item that follows it. */
  readonly isBackward: boolean;
  /** What the first page and the first item are numbered: 0 or 1. */
  readonly firstPage: number;
  readonly firstOffset: number;
}

/** A row with what it is sorted by. Only the rank is known of one that has been deleted. */
interface Position {
  readonly rank: number;
  readonly key?: Json;
}

/** Filters, sorts and cuts a collection. Throws `Refusal` for a cursor that it never gave. */
export function pageOf(visit: Visit, query: ListQuery, maxItems: number | undefined): Page {
  const { path, sign } = orderOf(visit, query);
  const positionOf = ({ rank, text }: Entry): Position => ({
    rank,
    key: path && (valuesAt(readItem(text), path)[0] ?? null),
  });
  const compare = (a: Position, b: Position): number =>
    sign * ((a.key === undefined || b.key === undefined ? 0 : compareValues(a.key, b.key)) || a.rank - b.rank);
  const sorted = filtered(visit, query).map((row) => ({ row, ...positionOf(row) })).sort(compare);

  const indexPast = (cursor: Field | undefined, isInclusive: boolean): number | undefined => {
    const id = serializeScalar(cursor?.value ?? "");
    if (id === "") return undefined;
    const entry = visit.shelf.entries.get(id);
    const rank = entry?.rank ?? visit.rankOfDeleted(id);
    if (rank === undefined) {
      throw new Refusal([400, 422, 404], `\`${cursor?.wireName}\` names no item: \`${clip(id)}\``);
    }
    // Its place in this order has gone with it. Starting again repeats items at worst, and skips none.
    if (entry === undefined && path !== undefined) return isInclusive ? sorted.length : 0;
    const position = entry === undefined ? { rank } : positionOf(entry);
    const index = sorted.findIndex((other) => compare(other, position) >= (isInclusive ? 0 : Number.MIN_VALUE));
    return index === -1 ? sorted.length : index;
  };
  const [after, before] = [indexPast(query.after, false), indexPast(query.before, true)];
  const size = sizeOf(query.size, maxItems);
  const firstPage = lowestOf(query.page) === 0 ? 0 : 1;
  const firstOffset = lowestOf(query.offset) === 1 ? 1 : 0;
  const pagesBefore = Math.max(0, (countOf(query.page?.value) ?? firstPage) - firstPage);
  const skipped = Math.max(0, (countOf(query.offset?.value) ?? 0) - firstOffset) +
    pagesBefore * (size ?? sorted.length);
  const isBackward = before !== undefined && after === undefined;
  const end = before ?? sorted.length;
  const start = isBackward ? Math.max(0, end - (size ?? end)) : (after ?? 0) + skipped;
  const rows = sorted.slice(start, Math.min(end, start + (size ?? end))).map(({ row }) => row);
  return { rows, total: sorted.length, start, size, isBackward, firstPage, firstOffset };
}

function filtered({ shelf, place }: Visit, query: ListQuery): Row[] {
  const rows = Array.from(shelf.entries, ([id, entry]) => ({ id, ...entry }));
  const filters = [
    ...query.filters.flatMap((field) => filterOf(field, place.kind) ?? []),
    ...(place.within ?? []).flatMap((parent) => childrenOf(parent, place.kind) ?? []),
  ];
  if (filters.length === 0) return rows;
  return rows.filter(({ text }) => {
    const item = readItem(text);
    return filters.every((accepts) => accepts(item));
  });
}

/** Reads `order=desc`, `sort=-name`, `sort=name:desc` and `sort=name&direction=desc`. Oldest first by default. */
function orderOf({ place: { kind } }: Visit, query: ListQuery): { path: string[] | undefined; sign: number } {
  const [first = ""] = [settingOf(query.sort) ?? ""].flat().map(serializeScalar).join().split(/,(?!asc|desc)/i);
  const isDirection = (word: string): boolean => /^(?:asc|desc)(?:ending)?$/.test(word);
  const words = wordsOf(first);
  const direction = words.find(isDirection) ?? serializeScalar(settingOf(query.direction) ?? "");
  const named = words.filter((word) => !isDirection(word));
  // Rank is the true order of making, where times may be equal or made up.
  const isByRank = query.sort?.value === undefined && CREATED_NAMES.includes(named.join(""));
  const path = isByRank ? undefined : fieldNamed(kind.outline, named) ?? fieldNamed(kind.outline, [...named, "at"]);
  return { path, sign: first.startsWith("-") || /^desc/i.test(direction) ? -1 : 1 };
}

/** A size of 0 or less asks for no bound in as many APIs as it asks for nothing, and a client that pages must advance. */
function sizeOf(field: Field | undefined, maxItems: number | undefined): number | undefined {
  const asked = [field?.value, field?.outline.keyword("default")?.value].map(countOf);
  if (asked[0] === 0 && field?.outline.keyword("minimum")?.number === 0) return 0;
  const bounds = [
    asked.find((size) => size !== undefined && size > 0),
    field?.outline.keyword("maximum")?.number,
    maxItems,
  ]
    .filter((bound) => bound !== undefined);
  return bounds.length === 0 ? undefined : Math.min(...bounds);
}

function lowestOf(field: Field | undefined): number | undefined {
  return countOf((field?.outline.keyword("default") ?? field?.outline.keyword("minimum"))?.value);
}

function countOf(value: Json | undefined): number | undefined {
  const text = serializeScalar(value ?? "");
  return /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31) : undefined;
}
