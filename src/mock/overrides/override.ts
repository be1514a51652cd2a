import { isJsonObject, type Json, type JsonObject, previewJson } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import { isHeaderName } from "../../contract/header.ts";
import { blankVariables } from "../../contract/routing/template.ts";
import { mayHaveBody } from "../../contract/status.ts";
import { describeLimit } from "../../diagnostics/limit.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { clip } from "../../diagnostics/wording.ts";
import { parseDuration } from "../../duration.ts";
import type { Limits } from "../../limits.ts";
import { chooseResponse } from "../choose_response.ts";
import { ControlError, demandShape } from "../control_error.ts";
import type { Steering } from "../steering.ts";
import { Unanswerable } from "../unanswerable.ts";

/** In place of an operation's name, means every operation. */
export const ANY_OPERATION = "*";

/** What may be asked of an override. */
export const OVERRIDE_PROPERTIES: JsonObject = {
  operation: { type: "string", description: "An `operationId`, a name such as `GET /pets/{id}`, or `*` for all." },
  status: { type: "integer", minimum: 200, maximum: 599, description: "The status to send, declared or not." },
  example: { type: "string", description: "The name of the example to send." },
  body: { description: "The body to send. It is not checked against the spec." },
  headers: {
    type: "object",
    additionalProperties: { type: ["string", "number", "boolean"] },
    description: "Headers to add or replace.",
  },
  delay: { type: ["number", "string"], minimum: 0, description: "Milliseconds to wait, or a time such as `2s`." },
  drop: { type: "boolean", description: "Close the connection in place of answering." },
  times: { type: "integer", minimum: 1, description: "How often it acts before it is used up." },
  rate: { type: "number", minimum: 0, maximum: 1, description: "The share of requests on which it acts." },
  seed: { type: "integer", description: "Decides which requests `rate` picks. By default 1." },
};

export const OVERRIDE_SCHEMA: JsonObject = {
  type: "object",
  required: ["operation"],
  properties: OVERRIDE_PROPERTIES,
  additionalProperties: false,
};

/** A change to an operation's answers. */
export interface Override {
  /** As it was asked for, to be shown. */
  readonly written: JsonObject;
  /** The operation's name, or `ANY_OPERATION`. */
  readonly operation: string;
  readonly status: number | undefined;
  readonly example: string | undefined;
  readonly body: Json | undefined;
  /** With names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly delayMs: number;
  readonly drop: boolean;
  readonly times: number | undefined;
  readonly rate: number;
  readonly seed: number;
}

const ANSWERS = ["status", "example", "body"];
const EFFECTS = [...ANSWERS, "headers", "delay", "drop"];
const FRAMING_HEADERS = ["content-length", "transfer-encoding", "connection", "upgrade"];

/** Reads an override and holds it to the spec. Throws `ControlError`. */
export function readOverride(value: Json, spec: Spec, limits: Limits): Override {
  demandShape("the override", OVERRIDE_SCHEMA, value);
  const written = isJsonObject(value) ? value : {};
  const number = (name: string): number | undefined => written[name] === undefined ? undefined : Number(written[name]);
  const operation = written.operation === ANY_OPERATION ? undefined : operationNamed(String(written.operation), spec);
  const override: Override = {
    written,
    operation: operation?.name ?? ANY_OPERATION,
    status: number("status"),
    example: typeof written.example === "string" ? written.example : undefined,
    body: written.body,
    headers: readHeaders(written.headers),
    delayMs: readDelay(written.delay ?? 0, limits),
    drop: written.drop === true,
    times: number("times"),
    rate: number("rate") ?? 1,
    seed: number("seed") ?? 1,
  };
  checkEffects(override);
  if (override.example !== undefined) checkExample(override, operation);
  return override;
}

/** An override's choice among the spec's responses, as a request would put it. */
export function steeringOf({ status, example }: Override): Steering {
  return {
    status: status === undefined ? undefined : { value: status, path: "override.status" },
    example: example === undefined ? undefined : { value: example, path: "override.example" },
  };
}

/** An operation by its id or by its name, whatever that calls the variables. Throws `ControlError`. */
export function operationNamed(name: string, { operations }: Spec): Operation {
  const loosely = (text: string): string =>
    blankVariables(text.trim().replace(/^(\S+)\s+/, (_, method: string) => `${method.toUpperCase()} `));
  const loose = loosely(name);
  const found = operations.find((operation) => operation.operationId === name || operation.name === name) ??
    operations.find((operation) => loosely(operation.name) === loose);
  if (found !== undefined) return found;
  const names = operations.flatMap((operation) => [operation.name, operation.operationId ?? []].flat());
  const help = didYouMean(clip(name), names) ?? "give an `operationId`, or a method and a path as in `GET /pets/{id}`";
  throw new ControlError(`the spec has no operation \`${clip(name)}\``, help);
}

function checkEffects({ written, status, example, body, drop }: Override): void {
  const has = (name: string): boolean => written[name] !== undefined && (name !== "drop" || drop);
  if (!EFFECTS.some(has)) {
    throw new ControlError("the override changes nothing", `give one of \`${EFFECTS.join("`, `")}\``);
  }
  const unsent = drop ? [...ANSWERS, "headers"].find(has) : undefined;
  if (unsent !== undefined) throw new ControlError(`a dropped connection has no \`${unsent}\``);
  if (example !== undefined && body !== undefined) throw new ControlError("give `example` or `body`, not both");
  if (body !== undefined && status !== undefined && !mayHaveBody(status)) {
    throw new ControlError(`an answer with status ${status} cannot have a \`body\``);
  }
}

function checkExample(override: Override, operation: Operation | undefined): void {
  if (operation === undefined) throw new ControlError("an `example` belongs to one operation, so name one");
  try {
    chooseResponse(operation, steeringOf(override));
  } catch (error) {
    throw error instanceof Unanswerable ? new ControlError(error.message, error.diagnostic.help) : error;
  }
}

function readHeaders(headers: Json | undefined): Record<string, string> {
  const entries = Object.entries(isJsonObject(headers) ? headers : {}).map(([name, value]) => {
    if (!isHeaderName(name)) throw new ControlError(`\`${clip(name)}\` is not a header name`);
    if (FRAMING_HEADERS.includes(name.toLowerCase())) {
      throw new ControlError(`header \`${name}\` is the server's to set`, "to break an answer off, use `drop`");
    }
    if (/[^\t -~]/.test(String(value))) throw new ControlError(`header \`${name}\` must be printable ASCII`);
    return [name.toLowerCase(), String(value)];
  });
  return Object.fromEntries(entries);
}

function readDelay(delay: Json, { delayMs }: Limits): number {
  const milliseconds = typeof delay === "string" ? parseDuration(delay) : Number(delay);
  if (milliseconds !== undefined && milliseconds <= delayMs) return milliseconds;
  const expected = milliseconds === undefined
    ? "a time such as `500ms` or `2s`"
    : `within ${describeLimit("delayMs", delayMs)}`;
  throw new ControlError(`\`delay\` must be ${expected}, found ${previewJson(delay)}`);
}
