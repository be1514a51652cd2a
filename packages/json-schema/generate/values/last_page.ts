import { isJsonObject, type Json, type JsonObject, setMember } from "../../json/value.ts";
import { countsOf } from "../merge/counts.ts";
import type { Shape } from "../merge/shape.ts";
import { fieldName } from "../plausible/field.ts";
import type { Run } from "../search/run.ts";

const POINTER = "(page|cursor|token|link|url|uri|href|marker|offset|key|start|page_(token|url|uri|link|cursor|number))";

/** Names that are about paging wherever they stand. */
const MORE = /^(has_(more|next)(_(pages?|results|items|data|records))?|more_(results|items|pages|available)(_.*)?)$/;
const LAST = /^is_last(_page)?$/;
const NEXT = new RegExp(
  `(^|_)(next_(continuation_|records_)?${POINTER}|after_cursor|(continuation|pagination)_token|last_evaluated_key)$`,
);

/** Names that are about paging only beside a list, or in an envelope. */
const MAYBE_MORE = /^(more|next|(is_)?truncated|incomplete_results)$/;
const MAYBE_LAST = /^(last|last_page|done|end_of_list)$/;
const MAYBE_NEXT = /^(next|after|(end_)?cursor|marker|continuation|continue|page_token|scroll_id|starting_after)$/;
const ENVELOPE = /(^|_)(meta|metadata|links?|paging|pagination|cursors?|page|page_info|pages)$/;

const ONE_PAGE = /^(total_pages|pages?|page_count|(num|number_of)_pages|last_page|current_page|page_(number|num|no))$/;
const NOTHING_BEFORE = /^(offset|skip|start_at)$/;
const TOTAL = /^(total_(count|results|items|records|entries|elements|size)|odata_count)$/;
const MAYBE_TOTAL = /^(total|count)$/;
const PAGE_SIZE = /^(limit|per_page|page_size|max_results)$/;

/** Whether a field or header of this name points at the next page of a list, and so is best absent on the last. */
export function isNextPageName(name: string): boolean {
  return NEXT.test(fieldName(name));
}

/** Makes an object that looks like a page say that it is the only one, so that a client's loop over pages ends. */
export function endPage(run: Run, shape: Shape, name: string, page: JsonObject, outerList?: readonly Json[]): void {
  const members = Object.entries(page).map(([key, value]) => ({ key, value, name: fieldName(key) }));
  const lists = members.map(({ value }) => value).filter((value) => Array.isArray(value));
  const list = outerList ?? lists.find((items) => items.some(isJsonObject)) ?? lists[0];
  const isPage = list !== undefined || ENVELOPE.test(name);
  const isPaged = ENVELOPE.test(name) ||
    members.some(({ name }) =>
      [MORE, NEXT, MAYBE_NEXT, ONE_PAGE, NOTHING_BEFORE, PAGE_SIZE].some((form) => form.test(name))
    );

  for (const { key, value, name } of members) {
    const replace = (replacement: Json): boolean => {
      const fits = run.fits(shape.member(key), replacement);
      if (fits) setMember(page, key, replacement);
      return fits;
    };
    if (typeof value === "boolean") {
      if (MORE.test(name) || (isPage && MAYBE_MORE.test(name))) replace(false);
      else if (LAST.test(name) || (isPage && MAYBE_LAST.test(name))) replace(true);
    } else if (NEXT.test(name) || (isPage && MAYBE_NEXT.test(name))) {
      // A member that no schema describes would take null, but the spec's own clients may not.
      if (value === null || (shape.declared.has(key) && replace(null))) continue;
      if (!shape.required.has(key) && Object.keys(page).length > countsOf(shape, "Properties").min) delete page[key];
      else replace(typeof value === "number" ? 0 : "");
    } else if (typeof value === "number" && isPage) {
      if (ONE_PAGE.test(name)) replace(Math.min(value, 1));
      else if (NOTHING_BEFORE.test(name)) replace(0);
      else if (list !== undefined && (TOTAL.test(name) || (isPaged && MAYBE_TOTAL.test(name)))) replace(list.length);
    } else if (isJsonObject(value) && list !== undefined && ENVELOPE.test(name)) {
      const envelope = { ...value };
      endPage(run, shape.member(key), name, envelope, list);
      replace(envelope);
    }
  }
}
