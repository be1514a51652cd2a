import { getMember, isJsonObject, type Json, type JsonObject, type Outline, previewJson } from "@steadfast/json-schema";
import { diagnose } from "../../contract/findings.ts";
import { clip } from "../../diagnostics/wording.ts";
import { MOCK_CODES } from "../codes.ts";
import type { Visit } from "./visit.ts";

const NOT_STORED = "the item's schema rules this value out, so it was not stored";

/** A value that was sent, and that the item has no room for. */
interface Unstored {
  readonly names: readonly string[];
  readonly value: Json;
  readonly member: Outline;
}

/** Tells of the fields that an item could not take, which would otherwise change without a word. */
export function reportUnstored({ call, place: { kind } }: Visit, sent: JsonObject, item: JsonObject): void {
  const { diagnostics, wishes: { options: { limits } } } = call;
  for (const { names, value, member } of unstoredIn(sent, item, kind.outline, [])) {
    const field = names.join(".");
    // The request's own schema may have had the same objection.
    const index = diagnostics.findIndex(({ path }) => path?.startsWith("body.") && path.endsWith(`.${field}`));
    const known = diagnostics[index];
    if (known !== undefined) diagnostics[index] = { ...known, notes: [...known.notes ?? [], NOT_STORED] };
    else if (diagnostics.length < limits.diagnostics) {
      const [schema] = member.schemas;
      diagnostics.push(diagnose(MOCK_CODES.unstoredValue, {
        message: `body field \`${clip(field)}\` does not fit the item and was not stored, found ${previewJson(value)}`,
        path: `body.${field}`,
        actual: value,
        primary: schema && { at: schema, label: "an item's field is described here" },
        help: "send a value that answers can hold, and give the request's schema the same bounds",
      }));
    }
  }
}

function* unstoredIn(sent: JsonObject, item: JsonObject, outline: Outline, at: readonly string[]): Iterable<Unstored> {
  for (const [name, value] of Object.entries(sent)) {
    const member = outline.property(name);
    if (member === undefined) continue;
    const stored = getMember(item, name);
    if (isJsonObject(value) && isJsonObject(stored)) yield* unstoredIn(value, stored, member, [...at, name]);
    // An id that is sent for an object in the answers is how many APIs work, and no slip.
    else if (typeof value !== "object" && !member.declares("object") && !member.accepts(value, "response")) {
      yield { names: [...at, name], value, member };
    }
  }
}
