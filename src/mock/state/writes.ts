import { getMember, isJsonObject, type Json, type JsonObject, type Outline, previewJson } from "@steadfast/json-schema";
import { serializeScalar } from "../../contract/serialize.ts";
import { itemsPathOf } from "../../resources/envelope.ts";
import { batchPathOf } from "../../resources/item.ts";
import type { Answer } from "../answer.ts";
import { fitsPath } from "./ids.ts";
import { leaveUnset } from "./items.ts";
import { locationOf } from "./location.ts";
import { jsonPatch, mergePatch } from "./patch.ts";
import { Refusal } from "./refusal.ts";
import { fieldsOf, isMarked, type Sent, sentWith } from "./sent.ts";
import { Shell, withValueAt } from "./shell.ts";
import { reportUnstored } from "./unstored.ts";
import { existing, type Visit } from "./visit.ts";

// Each write makes its answer before it stores anything, so one that cannot be answered changes nothing.

export function create(visit: Visit): Answer {
  const { call, place: { kind }, collection } = visit;
  const shell = new Shell(call, [201]);
  if (shell.answer.content?.kind === "stream") return shell.answer;
  const sent = sentWith(call, kind);
  const batchPath = batchPathOf(shell.outline, kind.collection);
  const made = new Map<string, JsonObject>();
  const isBatch = batchPath !== undefined || Array.isArray(sent.value);
  for (const each of isBatch ? batchOf(sent, kind.collection.noun) : [sent]) {
    const fields = fieldsOf(each, kind);
    const id = idFor(visit, fields, made);
    const item = visit.items.create(visit.place, id, visit.shelf.added + made.size + 1, fields, each.outline);
    reportUnstored(visit, fields, item);
    made.set(id, item);
  }
  const [[id, item] = ["", {}]] = made;
  const answer = batchPath === undefined
    ? (isBatch ? undefined : shell.naming(id)) ?? shell.showing(item, kind, id)
    : shell.holding(withValueAt(shell.content?.value, batchPath, [...made.values()]));
  collection.setAll(made);
  const locates = !isBatch && kind.collection.idParameter !== undefined &&
    (answer.status === 201 || "location" in answer.headers);
  return locates ? { ...answer, headers: { ...answer.headers, location: locationOf(visit, id) } } : answer;
}

/** What the body cannot speak of, or may not, stays. The rest is as sent. */
export function replace(visit: Visit, id: string): Answer {
  const { call, place, collection, items } = visit;
  const { kind } = place;
  const sent = sentWith(call, kind);
  const fields = fieldsOf(sent, kind);
  const mayCreate = !kind.hasCreate || call.operation.responses.some(({ status }) => status === "201");
  if (mayCreate && !collection.has(id)) {
    return keep(visit, id, fields, items.create(place, id, visit.shelf.added + 1, fields, sent.outline), [201]);
  }
  const before = existing(visit, id);
  const after = { ...before, ...fields };
  for (const name of Object.keys(before).filter((name) => !Object.hasOwn(fields, name))) {
    const asked = sent.outline.propertyNames.length === 0 ? kind.outline.member(name) : sent.outline.property(name);
    const isClients = asked !== undefined && !isMarked(asked, "readOnly") && name !== "id";
    if (isClients && isJsonObject(sent.value)) leaveUnset(after, name, kind.outline, asked);
  }
  return keep(visit, id, fields, items.change(place, id, before, after), [200, 204]);
}

export function update(visit: Visit, id: string): Answer {
  const { call, place, items } = visit;
  const before = existing(visit, id);
  const sent = sentWith(call, place.kind);
  const isJsonPatch = sent.essence === "application/json-patch+json" ||
    (Array.isArray(sent.value) && sent.outline.item().property("op") !== undefined);
  const fields = isJsonPatch ? {} : fieldsOf(sent, place.kind);
  const after = isJsonPatch
    ? patched(visit, before, sent.value)
    : mergePatch(before, fields, place.kind.outline, sent.essence !== "application/merge-patch+json");
  return keep(visit, id, fields, items.change(place, id, before, after), []);
}

export function remove(visit: Visit, id: string): Answer {
  const item = existing(visit, id);
  const shell = new Shell(visit.call);
  const marks = shell.outline.property("deleted")?.accepts(true) ? { deleted: true } : undefined;
  const answer = shell.showing({ ...item, ...marks }, visit.place.kind, id, true);
  visit.collection.delete(id);
  return answer;
}

function keep(visit: Visit, id: string, sent: JsonObject, item: JsonObject, statuses: readonly number[]): Answer {
  const answer = new Shell(visit.call, statuses).showing(item, visit.place.kind, id);
  visit.collection.set(id, item);
  reportUnstored(visit, sent, item);
  return answer;
}

/** The client's own id, if it sends one that can stand in a path, or else a new one. */
function idFor({ place, shelf, items }: Visit, fields: JsonObject, made: ReadonlyMap<string, JsonObject>): string {
  const { kind } = place;
  const isTaken = (id: string): boolean => shelf.entries.has(id) || made.has(id);
  const name = kind.idProperty ?? kind.collection.idParameter ?? "id";
  const sent = getMember(fields, name) ?? getMember(fields, kind.collection.idParameter ?? name) ?? null;
  const id = serializeScalar(sent);
  if (typeof sent === "object" || !fitsPath(kind, id) || !kind.outline.member(name).accepts(sent, "response")) {
    return items.newId(place, shelf.added + made.size + 1, isTaken);
  }
  if (isTaken(id)) throw new Refusal([409, 422, 400], `an item with \`${name}\` ${previewJson(sent)} exists already`);
  return id;
}

/** The items of a body that holds several, or else the body. */
function batchOf(sent: Sent, noun: string): Pick<Sent, "value" | "outline">[] {
  let { value, outline } = sent;
  for (const name of itemsPathOf(outline, noun) ?? []) {
    [value, outline] = [isJsonObject(value) ? value[name] : undefined, outline.member(name)];
  }
  return Array.isArray(value) ? value.map((item) => ({ value: item, outline: outline.item() })) : [sent];
}

/** The request's schema says nothing of what a JSON Patch does, so its result is held to the item's. */
function patched({ call, place: { kind } }: Visit, before: JsonObject, patch: Json | undefined): JsonObject {
  const { outline } = kind;
  const result = jsonPatch(before, patch, call.wishes.options.limits);
  const after = isJsonObject(result) ? { ...result, ...readOnlyPart(before, outline) } : undefined;
  if (after !== undefined && (outline.accepts(after, "response") || !outline.accepts(before, "response"))) return after;
  throw new Refusal([422, 400, 409], "the patched item would not fit its schema");
}

function readOnlyPart(item: JsonObject, outline: Outline): JsonObject {
  return Object.fromEntries(Object.entries(item).filter(([name]) => isMarked(outline.member(name), "readOnly")));
}
