import type { Operation } from "@steadfast/openapi";
import { previewJson } from "@steadfast/json-schema";
import { splitForm } from "../contract/decode/field.ts";
import { parseDuration } from "../duration.ts";
import { describeLimit, limitAdvice } from "../diagnostics/limit.ts";
import type { Limits } from "../limits.ts";
import { MOCK_CODES } from "./codes.ts";
import { Unanswerable } from "./unanswerable.ts";

/** Something that a request asks for, and the part of the request that asks, as in `query.__code`. */
export interface Asked<T> {
  readonly value: T;
  readonly path: string;
}

/** Which of an operation's answers a request asks for, and when. */
export interface Steering {
  readonly status?: Asked<number>;
  readonly example?: Asked<string>;
  /** Generate the body even where there are examples. */
  readonly dynamic?: boolean;
  readonly delayMs?: number;
}

type Control = "code" | "example" | "dynamic" | "delay";

/** A control's text, with the name under which it was sent. */
interface Sent extends Asked<string> {
  readonly name: string;
}

const QUERY_CONTROLS: ReadonlyMap<string, Control> = new Map([
  ["__statusCode", "code"],
  ["__code", "code"],
  ["__example", "example"],
  ["__dynamic", "dynamic"],
  ["__delay", "delay"],
]);
const PREFERENCES: readonly Control[] = ["code", "example", "dynamic"];
/** A name, perhaps with a quoted or a plain value. */
const PREFERENCE = /([^\s,;=]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^,;]*)))?/g;

/** The query names that steer the mock. */
export const CONTROL_PARAMETERS: readonly string[] = [...QUERY_CONTROLS.keys()];

/** What nearly every request asks for. */
export const NO_STEERING: Steering = {};

/** Reads `Prefer` and the query, the query winning. Throws `Unanswerable` for a value that cannot be used. */
export function readSteering(
  operation: Operation,
  query: string,
  prefer: string | undefined,
  limits: Limits,
): Steering {
  if (prefer === undefined && !query.includes("__")) return NO_STEERING;
  const sent = new Map([...preferences(prefer ?? ""), ...queryControls(operation, query)]);
  const [code, dynamic, delay] = [sent.get("code"), sent.get("dynamic"), sent.get("delay")];
  return {
    status: code && readStatus(code),
    example: sent.get("example"),
    dynamic: dynamic && readFlag(dynamic),
    delayMs: delay && readDelay(delay, limits.delayMs),
  };
}

/** RFC 7240. Prism also takes `;` between preferences, and those meant for the real API are passed over. */
function* preferences(header: string): Iterable<[Control, Sent]> {
  for (const [, name = "", quoted, plain] of header.matchAll(PREFERENCE)) {
    const control = PREFERENCES.find((known) => known === name.toLowerCase());
    const value = quoted?.replace(/\\(.)/g, "$1") ?? plain?.trim() ?? "";
    if (control !== undefined) yield [control, { name: `Prefer: ${control}`, path: "header.prefer", value }];
  }
}

function* queryControls(operation: Operation, query: string): Iterable<[Control, Sent]> {
  for (const { name, text: value } of splitForm(query.slice(1))) {
    const control = QUERY_CONTROLS.get(name);
    if (control === undefined) continue;
    const isDeclared = operation.parameters.some((parameter) => parameter.in === "query" && parameter.name === name);
    if (!isDeclared) yield [control, { name, path: `query.${name}`, value }];
  }
}

function readStatus(sent: Sent): Asked<number> {
  if (!/^[2-5]\d\d$/.test(sent.value)) throw unusable(sent, "a status from 200 to 599");
  return { value: Number(sent.value), path: sent.path };
}

function readFlag(sent: Sent): boolean {
  if (!/^(true|false|)$/i.test(sent.value)) throw unusable(sent, "`true` or `false`");
  return sent.value.toLowerCase() !== "false";
}

function readDelay(sent: Sent, maximum: number): number {
  const milliseconds = parseDuration(sent.value);
  if (milliseconds === undefined) throw unusable(sent, "a time such as `500ms` or `2s`");
  if (milliseconds > maximum) {
    throw unusable(sent, `within ${describeLimit("delayMs", maximum)}`, limitAdvice("delayMs"));
  }
  return milliseconds;
}

function unusable({ name, path, value }: Sent, expected: string, help?: string): Unanswerable {
  return new Unanswerable(MOCK_CODES.unusableControl, {
    message: `\`${name}\` must be ${expected}, found ${previewJson(value)}`,
    path,
    expected,
    actual: value,
    help,
  });
}
