import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Outline,
  outlineOf,
  setMember,
} from "@steadfast/json-schema";
import { coerceScalar } from "../../../contract/decode/coerce.ts";
import { serializeScalar } from "../../../contract/serialize.ts";
import { declaredResponse } from "../../../contract/status.ts";
import { forHeader } from "../../../diagnostics/escape.ts";
import { itemsPathIn } from "../../../resources/envelope.ts";
import { entryWrapperOf, listPathOf } from "../../../resources/item.ts";
import { wordsOf } from "../../../resources/names.ts";
import type { Answer } from "../../answer.ts";
import type { Call } from "../../call.ts";
import { withId } from "../ids.ts";
import { requestUrl } from "../location.ts";
import { Shell, withValueAt } from "../shell.ts";
import { readItem } from "../store.ts";
import type { Visit } from "../visit.ts";
import { pageOf, type Row } from "./page.ts";
import { Paging, RELATIONS, TOTAL_NAME } from "./paging.ts";
import { readListQuery } from "./query.ts";

/** What the parts of an envelope that are about paging are called. */
const PAGING_PART = /meta|link|pag(?:e|ing|ination)|cursor|info$/i;
/** Lists beside the items, in which anything made up would mislead. */
const ASIDE = /^(?:errors|warnings|included)$/;
const DEEPEST_PART = 3;

/** A page of a collection, in the operation's own envelope. */
export function list(visit: Visit): Answer {
  const { call, place: { kind } } = visit;
  const shell = new Shell(call);
  const { outline, content } = shell;
  if (content === undefined) return shell.answer;
  const { noun } = kind.collection;
  const path = listPathOf(outline, noun) ?? itemsPathIn(content.value, noun) ??
    (outline.allows("array") && outline.propertyNames.length === 0 ? [] : undefined);
  if (path === undefined) return shell.answer;

  const array = path.reduce((inner, name) => inner.member(name), outline);
  const query = readListQuery(call);
  const page = pageOf(visit, query, array.keyword("maxItems")?.number);
  const paging = new Paging(page, query, requestUrl(call.checked));
  const items = entriesOf(visit, page.rows, array.item());
  const envelope = isJsonObject(content.value) && path.length > 0
    ? withPaging(content.value, outline, paging, { itemsPath: path, depth: 0, isAmongLinks: false })
    : undefined;
  const isPaged = (query.page ?? query.offset ?? query.after) !== undefined;
  const headers = pagingHeaders(call, shell.answer, paging, isPaged && path.length === 0);
  return shell.holding(withValueAt(envelope, path, items), headers);
}

/** Items as a list shows them: whole, each in a wrapper of its own, or by their ids alone. */
function entriesOf({ place, items }: Visit, rows: readonly Row[], entry: Outline): Json[] {
  if (!entry.allows("object")) return rows.map(({ id }) => coerceScalar(entry, id));
  const { kind } = place;
  const wrapper = entryWrapperOf(entry, kind.collection.noun);
  const form = wrapper === undefined ? entry : entry.member(wrapper);
  return rows.map(({ id, text }) => {
    const stored = readItem(text);
    // An item that was written by hand may leave its id to the path.
    const isWhole = kind.idProperty === undefined || Object.hasOwn(stored, kind.idProperty);
    const item = withId(isWhole ? stored : { ...items.identity(place, id), ...stored }, form, kind, id);
    return wrapper === undefined ? item : { [wrapper]: item };
  });
}

/** Where in an envelope a part stands. */
interface Position {
  /** What is left of the way to the items, if this part lies on it. */
  readonly itemsPath: readonly string[];
  readonly depth: number;
  readonly isAmongLinks: boolean;
}

function withPaging(usual: JsonObject, outline: Outline, paging: Paging, at: Position): JsonObject {
  const part = { ...usual };
  const names = [...new Set([...Object.keys(usual), ...outline.propertyNames])];
  const hasTotal = names.some((name) => TOTAL_NAME.test(wordsOf(name).join("_")));
  for (const name of names) {
    const [member, sample] = [outline.member(name), getMember(usual, name)];
    const itemsPath = name === at.itemsPath[0] ? at.itemsPath.slice(1) : undefined;
    if (itemsPath?.length === 0) continue;
    const value = paging.valueFor({ name, outline: member, sample, isAmongLinks: at.isAmongLinks, hasTotal });
    const isPart = (itemsPath !== undefined || PAGING_PART.test(name)) && at.depth < DEEPEST_PART;
    if (value === null) blank(part, name, outline);
    else if (value !== undefined) setMember(part, name, value);
    else if (ASIDE.test(name) && Array.isArray(sample)) setMember(part, name, []);
    else if (isPart && member.item().property("rel") && member.item().property("href")) {
      setMember(part, name, linksOf(paging).map(([rel, href]) => ({ rel, href })));
    } else if (isPart && (isJsonObject(sample) || member.propertyNames.length > 0)) {
      const inner = { itemsPath: itemsPath ?? [], depth: at.depth + 1, isAmongLinks: /link/i.test(name) };
      setMember(part, name, withPaging(isJsonObject(sample) ? sample : {}, member, paging, inner));
    }
  }
  return part;
}

/** Says "none" in the way that the schema has for it. */
function blank(part: JsonObject, name: string, outline: Outline): void {
  const member = outline.member(name);
  if (member.types === undefined || member.declares("null")) setMember(part, name, null);
  else if (!outline.requires(name)) delete part[name];
  else setMember(part, name, member.declares("string") ? "" : 0);
}

function linksOf(paging: Paging): [relation: string, url: string][] {
  return RELATIONS.flatMap((relation) => {
    const url = paging.urlOf(relation);
    return url === undefined ? [] : [[relation, url]];
  });
}

/** `needsLink` is for a bare array, which has no other place to say where the next page is. */
function pagingHeaders(call: Call, usual: Answer, paging: Paging, needsLink: boolean): Record<string, string> {
  const headers = { ...usual.headers };
  const declared = declaredResponse(call.operation, usual.status)?.headers ?? [];
  const bare = (name: string): string => name.toLowerCase().replace(/^(?:x-)?(?:pagination-)?/, "");
  const hasTotal = declared.some(({ name }) => TOTAL_NAME.test(wordsOf(bare(name)).join("_")));
  for (const { name, schema, required } of declared) {
    const outline = outlineOf(call.spec.schemas, schema);
    const value: Json | undefined = paging.valueFor({
      name: bare(name),
      outline,
      sample: undefined,
      isAmongLinks: false,
      hasTotal,
    });
    if (value === null && !required) delete headers[name.toLowerCase()];
    else if (value !== undefined) headers[name.toLowerCase()] = forHeader(serializeScalar(value));
  }
  if (needsLink || declared.some(({ name }) => name.toLowerCase() === "link")) {
    headers.link = linksOf(paging).filter(([relation]) => relation !== "self")
      .map(([relation, url]) => `<${url}>; rel="${relation}"`).join(", ");
  }
  return headers;
}
