import { isJsonObject, type Json, type JsonObject, setMember } from "../../json/value.ts";
import { countsOf } from "../merge/counts.ts";
import type { Shape } from "../merge/shape.ts";
import { byName, fieldName } from "../plausible/field.ts";
import type { Run } from "../search/run.ts";

const POINTER = "(page|cursor|token|link|url|uri|href|marker|offset|key|start|page_(token|url|uri|link|cursor|number))";

const ENVELOPE = /(^|_)(meta|metadata|links?|paging|pagination|cursors?|page|page_info|pages)$/;

const OF_A_THING = /^(id|uuid|title|ref|created_at)$/;

/** What a member says about paging. */
type Role = "more" | "last" | "next" | "pages" | "offset" | "total" | "size" | "first-id" | "last-id" | "envelope";

/** Names that are about paging wherever they stand. */
const certainRole = byName<Role>([
  [/^(has_(more|next)(_(pages?|results|items|data|records))?|more_(results|items|pages|available)(_.*)?)$/, "more"],
  [/^is_last(_page)?$/, "last"],
  [new RegExp(`(^|_)next_(continuation_|records_)?${POINTER}$`), "next"],
  [/(^|_)(after_cursor|(continuation|pagination)_token|last_evaluated_key)$/, "next"],
]);

/** Names that are about paging only beside a list, or in an envelope. */
const likelyRole = byName<Role>([
  [/^(more|(is_)?truncated|incomplete_results)$/, "more"],
  [/^(last|done|end_of_list)$/, "last"],
  [/^(next|after|(end_)?cursor|marker|continuation|continue|page_token|scroll_id|starting_after)$/, "next"],
  [/^(total_pages|pages?|page_count|(num|number_of)_pages|(last|current)_page|page_(number|num|no))$/, "pages"],
  [/^(offset|skip|start_at)$/, "offset"],
  [/^(total_(count|results|items|records|entries|elements|size)|(odata_)?count|total)$/, "total"],
  [/^(limit|per_page|page_size|max_results)$/, "size"],
  [/^first_id$/, "first-id"],
  [/^last_id$/, "last-id"],
  [ENVELOPE, "envelope"],
]);

/** Whether a field or header of this name points at the next page of a list, and so is best absent on the last. */
export function isNextPageName(name: string): boolean {
  return certainRole(fieldName(name)) === "next";
}

/** Makes an object that looks like a page say that it is the only one, so that a client's loop over pages ends. */
export function endPage(run: Run, shape: Shape, name: string, page: JsonObject, outerList?: readonly Json[]): void {
  const lists = Object.values(page).filter((value) => Array.isArray(value));
  const list = outerList ?? lists.find((items) => items.some(isJsonObject)) ?? lists[0];
  const isEnvelope = ENVELOPE.test(name);
  const roles = rolesOf(Object.keys(page), list !== undefined, isEnvelope);
  // Beside a list of lines and nothing else about paging, `total` is more likely a sum of money.
  const isPaged = isEnvelope || [...roles.values()].some((role) => role !== "total" && role !== "envelope");

  for (const [key, role] of roles) {
    const value = page[key] ?? null;
    const member = shape.member(key);
    if (value === null || (!isPaged && /^(total|count)$/i.test(key))) continue;
    const replace = (replacement: Json | undefined): boolean => {
      const fits = replacement !== undefined && run.fits(member, replacement);
      if (fits) setMember(page, key, replacement);
      return fits;
    };
    if (isJsonObject(value) && ENVELOPE.test(fieldName(key)) && role !== "next") {
      const envelope = { ...value };
      endPage(run, member, "page", envelope, list);
      replace(envelope);
    } else if (role !== "next" || typeof value === "boolean") replace(finalValue(role, value, list));
    // A member that no schema declares would take null, but the spec's own clients may not.
    else if (shape.declared.has(key) && replace(null)) continue;
    else if (shape.required.has(key) || Object.keys(page).length <= countsOf(shape, "Properties").min) {
      replace(typeof value === "number" ? 0 : "");
    } else delete page[key];
  }
}

function rolesOf(keys: readonly string[], hasList: boolean, isEnvelope: boolean): Map<string, Role> {
  const names = keys.map(fieldName);
  // A book has authors and `pages`, and a push has commits and an `after`, but neither is a page.
  const isThing = names.some((name) => OF_A_THING.test(name)) && !names.some(certainRole);
  const mayBePage = (hasList || isEnvelope) && !isThing;
  const roles = new Map<string, Role>();
  for (const key of keys) {
    const role = certainRole(fieldName(key)) ?? (mayBePage ? likelyRole(fieldName(key)) : undefined);
    if (role !== undefined) roles.set(key, role);
  }
  return roles;
}

function finalValue(role: Role, value: Json, list: readonly Json[] | undefined): Json | undefined {
  if (role === "first-id" || role === "last-id") {
    const item = list?.at(role === "first-id" ? 0 : -1);
    return isJsonObject(item) ? item.id : undefined;
  }
  // A flag named `last_page` has the role of a page number.
  if (typeof value === "boolean") return role === "last" || role === "pages";
  if (typeof value !== "number") return undefined;
  if (role === "pages") return Math.min(value, 1);
  if (role === "offset") return 0;
  return role === "total" ? list?.length : undefined;
}
