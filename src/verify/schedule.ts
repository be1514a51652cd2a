import type { Operation } from "@steadfast/openapi";
import { appendTo } from "@steadfast/json-schema";
import type { Collection, Role } from "../resources/resources.ts";
import type { Knowledge } from "./knowledge/knowledge.ts";
import { isSafe } from "./request/draft.ts";

/** Operations that may run at the same time. */
export type Wave = readonly Operation[];

/** The order of a run. Each wave starts when the one before it has ended. */
export interface Schedule {
  /** Lists, creations and reads, each after those that it takes ids from. */
  readonly explore: readonly Wave[];
  /** Updates and then actions, one at a time for each item. */
  readonly change: readonly Wave[];
  /** What was created last goes first, since it may hold on to what came before. */
  readonly remove: readonly Wave[];
}

/** `referencesOf` gives the names in an operation's body that refer to other items. */
export function schedule(
  operations: readonly Operation[],
  knowledge: Knowledge,
  referencesOf: (operation: Operation) => readonly string[],
): Schedule {
  const { resources } = knowledge;
  const roleOf = (operation: Operation): Role | undefined => resources.placementOf(operation).role;
  const explores = (operation: Operation): boolean => isSafe(operation.method) || roleOf(operation) === "create";
  const sourcesOf = sourceFinder(operations.filter(explores), knowledge, referencesOf);
  const stages = new Map<Operation, number>();
  const stageOf = (operation: Operation): number => {
    let stage = stages.get(operation);
    if (stage !== undefined) return stage;
    stage = roleOf(operation) === "list" ? 0 : roleOf(operation) === "create" ? 1 : 2;
    // Noted before its sources are, so that a circle of them ends here.
    stages.set(operation, stage);
    for (const source of sourcesOf(operation)) stage = Math.max(stage, stageOf(source) + 1);
    stages.set(operation, stage);
    return stage;
  };

  const turns = new Map<Collection | undefined, number>();
  const turnOf = (operation: Operation): number => {
    const root = resources.placementOf(operation).slots[0]?.collection;
    const turn = root === undefined ? 0 : turns.get(root) ?? 0;
    turns.set(root, turn + 1);
    return turn;
  };
  const changes = operations.filter((operation) => !explores(operation) && operation.method !== "DELETE")
    .sort((a, b) => Number(roleOf(a) === undefined) - Number(roleOf(b) === undefined));
  return {
    explore: wavesOf(operations.filter(explores), stageOf),
    change: wavesOf(changes, turnOf),
    // A part of an item, such as its avatar, goes before the item.
    remove: wavesOf(
      operations.filter(({ method }) => method === "DELETE"),
      (operation) => -2 * stageOf(operation) - Number(roleOf(operation) === undefined),
    ),
  };
}

/** Gives the function that names the operations whose answers an operation may take values from. */
function sourceFinder(
  explorers: readonly Operation[],
  { resources, links }: Knowledge,
  referencesOf: (operation: Operation) => readonly string[],
): (operation: Operation) => Operation[] {
  const chosen = new Set(explorers);
  const linkedFrom = new Map<Operation, Operation[]>();
  for (const source of explorers) {
    for (const { target } of source.responses.flatMap((response) => links.of(response))) {
      appendTo(linkedFrom, target, source);
    }
  }
  return (operation) => {
    const { slots, collection, role } = resources.placementOf(operation);
    const required = operation.parameters.filter((parameter) => parameter.required);
    const names = [...required.map(({ name }) => name), ...role === "create" ? referencesOf(operation) : []];
    const referred = names.flatMap((name) => resources.referredBy(name) ?? []).filter((other) => other !== collection);
    const linked = isSafe(operation.method) && required.length > 0 ? linkedFrom.get(operation) ?? [] : [];
    return [
      // Only a list from before a creation can tell a new item from one that was already there.
      ...role === "create" && collection !== undefined ? resources.operationsOf(collection, "list") : [],
      ...[...slots.map((slot) => slot.collection), ...referred].flatMap((other) => [
        ...resources.reaching(other, "list"),
        ...resources.reaching(other, "create"),
      ]),
      ...linked.filter((source) => role !== "list" || resources.placementOf(source).collection !== collection),
    ].filter((source) => source !== operation && chosen.has(source));
  };
}

function wavesOf(operations: readonly Operation[], rankOf: (operation: Operation) => number): Wave[] {
  const waves = new Map<number, Operation[]>();
  for (const operation of operations) appendTo(waves, rankOf(operation), operation);
  return [...waves].sort(([a], [b]) => a - b).map(([, wave]) => wave);
}
