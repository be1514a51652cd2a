import { getMember, isJsonObject, type Json, type Outline, outlineOf } from "@steadfast/json-schema";
import { wordsOf } from "../../../resources/names.ts";
import type { Call } from "../../call.ts";

/** A declared query parameter, or one property of a parameter that is an object. */
export interface Field {
  /** As it is written in a query, such as `page[size]`. */
  readonly wireName: string;
  /** Its words, joined by `_`. */
  readonly name: string;
  readonly outline: Outline;
  /** As sent. */
  readonly value: Json | undefined;
}

type Control = "size" | "offset" | "page" | "after" | "before" | "sort" | "direction";

/** The parameters of a list, by what they do. */
export type ListQuery = Partial<Record<Control, Field>> & { readonly filters: readonly Field[] };

const SIZE = new RegExp(
  "^(?:(?:page_?)?(?:limit|size|length)|(?:items_|results_|records_)?per_?page|" +
    "max_?(?:results|items|records|count|page_size)|top|take|count|first|rows)$",
);
const OFFSET = /^(?:(?:page_)?offset|skip|start(?:_at|_index)?)$/;
const PAGE = /^page(?:_(?:number|num|no|index))?$/;
const AFTER = new RegExp(
  "^(?:(?:page_)?(?:after|cursor)|page|offset|start(?:ing)?_(?:after|cursor)|after_(?:id|cursor)|since_id|marker|" +
    "continue|next|(?:page|next|next_page|continuation|pagination|skip)_?(?:token|cursor|key))$",
);
const BEFORE = /^(?:(?:page_)?before(?:_id|_cursor)?|end(?:ing)?_before)$/;
const SORT = /^(?:sort|order|ordering|(?:sort|order)_?(?:by|field|key))$/;
const DIRECTION = /^(?:sort|order|direction|dir|(?:sort|order)_?(?:order|direction|dir))$/;

export function readListQuery({ spec, operation, checked }: Call): ListQuery {
  const fields = operation.parameters.filter((parameter) => parameter.in === "query").flatMap((parameter) => {
    const { name, style, schema } = parameter;
    const outline = outlineOf(spec.schemas, schema);
    const value = getMember(checked.parameters.query, name);
    if (outline.propertyNames.length === 0 || (value !== undefined && !isJsonObject(value))) {
      return [fieldOf(name, outline, value)];
    }
    return outline.propertyNames.map((key) => ({
      ...fieldOf(`${name}[${key}]`, outline.member(key), value && getMember(value, key)),
      wireName: style === "deepObject" ? `${name}[${key}]` : key,
    }));
  });
  const hasEnd = fields.some(({ name }) => name === "end");
  const controls: Partial<Record<Control, Field>> = {};
  const filters: Field[] = [];
  for (const field of fields) {
    const control = field.name === "start" && hasEnd ? undefined : controlOf(field);
    if (control === undefined) filters.push(field);
    else if (controls[control] === undefined || field.value !== undefined) controls[control] = field;
  }
  return { ...controls, filters: filters.filter(({ value }) => value !== undefined) };
}

/** What was sent, or else the default. */
export function settingOf(field: Field | undefined): Json | undefined {
  return field?.value ?? field?.outline.keyword("default")?.value ?? undefined;
}

function fieldOf(wireName: string, outline: Outline, value: Json | undefined): Field {
  return { wireName, name: wordsOf(wireName).join("_"), outline, value };
}

function controlOf({ name, outline }: Field): Control | undefined {
  const hint = (outline.keyword("default") ?? outline.keyword("example"))?.value;
  const isCount = outline.declares("integer") || outline.types === undefined || /^\d+$/.test(String(hint));
  const isMoment = /^date/.test(outline.keyword("format")?.string ?? "");
  if (SIZE.test(name) && (isCount || /limit|page/.test(name))) return "size";
  if (OFFSET.test(name) && isCount) return "offset";
  if (PAGE.test(name) && isCount) return "page";
  if (AFTER.test(name) && !isMoment) return "after";
  if (BEFORE.test(name) && !isMoment) return "before";
  const { enumValues } = outline;
  const isDirection = enumValues.length > 0
    ? enumValues.every((value) => value === null || /^(?:asc|desc)(?:ending)?$/i.test(String(value)))
    : !SORT.test(name);
  if (DIRECTION.test(name) && isDirection) return "direction";
  return SORT.test(name) ? "sort" : undefined;
}
