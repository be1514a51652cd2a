import type { Operation } from "@steadfast/openapi";
import { possibleKeysOf } from "../resources/keys.ts";
import type { Collection } from "../resources/resources.ts";
import { isSuccess } from "./answer/classify.ts";
import type { Answer } from "./answer/read.ts";
import type { Parts } from "./examiner.ts";
import { isSameId } from "./knowledge/inventory.ts";
import { type Fields, fieldsOf } from "./knowledge/keys.ts";
import type { Draft } from "./request/draft.ts";

/**
 * Where a path such as `/orgs/{org}` does not say which field it holds, finds out from an item that a successful
 * answer shows: the item is read under each field in turn, until it is the same one that comes back.
 */
export async function tryKeys(parts: Parts, operation: Operation, draft: Draft, answer: Answer): Promise<void> {
  const { knowledge, drafter, client, operations } = parts;
  const sample = knowledge.sampleIn(operation, draft, answer);
  if (sample === undefined) return;
  const { collection, scope, fields } = sample;
  const read = knowledge.resources.operationsOf(collection, "read")
    .find((each) => each.method === "GET" && operations.includes(each));
  if (read === undefined) return;
  for (const [property, value] of knowledge.keys.inDoubt(fields, collection)) {
    const trial = await drafter.draft(read, { ids: [...scope, value] });
    if ("skip" in trial) continue;
    const reply = await client.send(read, trial, true);
    if ("failure" in reply) return;
    if (isSuccess(reply) && isSameItem(fields, fieldsOf(reply.body, collection), collection)) {
      return knowledge.keys.confirm(collection, property);
    }
  }
}

function isSameItem(known: Fields, read: Fields, collection: Collection): boolean {
  const shared = possibleKeysOf([...known.keys()], collection).filter((name) => read.has(name));
  return shared.length > 0 && shared.every((name) => isSameId(known.get(name), read.get(name)));
}
