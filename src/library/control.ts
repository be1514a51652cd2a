import type { Json, JsonObject } from "@steadfast/json-schema";
import { keepsState } from "../cli/from_settings.ts";
import type { Settings } from "../cli/settings.ts";
import type { App } from "../server/app.ts";
import { ArgumentError } from "./errors.ts";
import { copyAsJson } from "./json.ts";
import { asArgument, throwAsArgument } from "./settings.ts";

/** A change to an operation's answers. */
export interface Override {
  /** An `operationId`, a name such as `GET /pets/{id}`, or `*` for all. */
  readonly operation: string;
  /** The status to send, declared or not. */
  readonly status?: number;
  /** The name of the example to send. */
  readonly example?: string;
  /** The body to send. It is not checked against the spec. */
  readonly body?: unknown;
  /** Headers to add or replace. */
  readonly headers?: Readonly<Record<string, string | number | boolean>>;
  /** Milliseconds to wait, or a time such as `2s`. */
  readonly delay?: number | string;
  /** Close the connection in place of answering. */
  readonly drop?: boolean;
  /** How often it acts before it is used up. By default for ever. */
  readonly times?: number;
  /** The share of requests on which it acts, from 0 to 1. Default 1. */
  readonly rate?: number;
  /** Decides which requests `rate` picks. Default 1. */
  readonly seed?: number;
}

/** An override in force. `using` removes it. */
export interface OverrideHandle extends Disposable {
  /** How often it has acted. */
  readonly used: number;
  /** Takes it out of force, if it still is. */
  readonly remove: () => void;
}

/** What steers a mock. Given a namespace, each acts on that one alone, and otherwise on all. */
export interface Controls {
  /** Changes an operation's answers. Throws `ArgumentError`. */
  readonly override: (override: Override, namespace?: string) => OverrideHandle;
  /** Takes the state back to its start, and forgets the overrides and the requests. */
  readonly reset: (namespace?: string) => void;
  /** The state as plain data, as `GET /_x-steady/state` gives it. */
  readonly snapshot: (namespace?: string) => JsonObject;
  /** Replaces the state with a snapshot. Throws `ArgumentError`, and then nothing has changed. */
  readonly restore: (snapshot: object, namespace?: string) => void;
}

/** As deep as a value may be that is written out by recursion. A cycle is deeper. */
const DEEPEST = 1000;

export function controlsOf(app: App): Controls {
  return {
    override(override, namespace): OverrideHandle {
      const added = asArgument(() => app.addOverride(dataOf(override), named(namespace)));
      const remove = (): void => void app.removeOverride(added.id);
      return {
        get used(): number {
          return added.used;
        },
        remove,
        [Symbol.dispose]: remove,
      };
    },
    reset: (namespace) => app.reset(named(namespace)),
    snapshot: (namespace) => app.snapshot(named(namespace)),
    restore: (snapshot, namespace) => asArgument(() => app.restore(dataOf(snapshot), named(namespace))),
  };
}

/** Has an app keep state if the options ask for it. `state` is a snapshot or its file. */
export async function keepStateAsAsked(
  app: App,
  settings: Settings,
  state: object | string | undefined,
): Promise<void> {
  if (state === undefined && !keepsState(settings)) return;
  const snapshot = state === undefined ? undefined : await snapshotFrom(state, settings);
  await app.keepState({ populate: settings.get("populate"), snapshot }).catch(throwAsArgument);
}

async function snapshotFrom(state: object | string, settings: Settings): Promise<Json> {
  if (typeof state !== "string" && !(state instanceof URL)) return dataOf(state);
  const { readStateFile } = await import("./state_file.ts");
  return await readStateFile(state, settings);
}

/** As in `afterEach(mock.reset)`, a test runner may pass something of its own, which names no namespace. */
function named(namespace: unknown): string | undefined {
  return typeof namespace === "string" && namespace !== "" ? namespace : undefined;
}

function dataOf(value: unknown): Json {
  const data = copyAsJson(value);
  checkDepth(data, 0);
  return data;
}

function checkDepth(value: Json, depth: number): void {
  if (depth > DEEPEST) throw new ArgumentError(`the value contains itself, or is nested more than ${DEEPEST} deep`);
  if (typeof value === "object" && value !== null) Object.values(value).forEach((each) => checkDepth(each, depth + 1));
}
