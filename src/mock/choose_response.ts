import type { ApiResponse, Operation } from "@steadfast/openapi";
import { declaredResponse } from "../contract/status.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { clip, quoteList } from "../diagnostics/wording.ts";
import { MOCK_CODES } from "./codes.ts";
import type { Asked, Steering } from "./steering.ts";
import { Unanswerable } from "./unanswerable.ts";

/** A status to send, and the part of the spec that describes it, if any does. */
export interface ChosenResponse {
  readonly status: number;
  readonly response: ApiResponse | undefined;
}

const MOST_LISTED = 50;
const FAVOURITES = ["200", "201", "204"];
const NO_CONTENT: ChosenResponse = { status: 204, response: undefined };

/** The response that the request asks for, or else the operation's usual one. */
export function chooseResponse(operation: Operation, { status, example }: Steering): ChosenResponse {
  const candidates = status === undefined ? byPreference(operation.responses) : [withStatus(operation, status)];
  return example === undefined ? candidates[0] ?? NO_CONTENT : withExample(operation, candidates, example);
}

/** Successes, then the other codes from the lowest, then `default`, then the other ranges. */
function byPreference(responses: readonly ApiResponse[]): ChosenResponse[] {
  const matching = (pattern: RegExp): ChosenResponse[] =>
    responses.filter(({ status }) => pattern.test(status))
      .map((response) => ({ status: concreteStatus(response.status), response }))
      .sort((a, b) => rank(a) - rank(b));
  const successes = [...matching(/^2\d\d$/), ...matching(/^2XX$/)];
  // A 1xx cannot be a final answer. Where it is the operation's only success, an empty one stands in for it.
  if (successes.length === 0 && responses.some(({ status }) => /^1(\d\d|XX)$/.test(status))) successes.push(NO_CONTENT);
  return [...successes, ...matching(/^[3-5]\d\d$/), ...matching(/^default$/), ...matching(/^[3-5]XX$/)];
}

function rank({ status }: ChosenResponse): number {
  const favourite = FAVOURITES.indexOf(String(status));
  return favourite === -1 ? status : favourite;
}

function concreteStatus(key: string): number {
  if (key === "default") return 200;
  return key === "3XX" ? 302 : Number(key.replace("XX", "00"));
}

function withStatus(operation: Operation, asked: Asked<number>): ChosenResponse {
  const response = declaredResponse(operation, asked.value);
  if (response !== undefined) return { status: asked.value, response };
  const declared = operation.responses.map(({ status }) => status);
  throw new Unanswerable(MOCK_CODES.unknownStatus, {
    message: `\`${operation.name}\` has no ${asked.value} response; it has ${listed(declared)}`,
    path: asked.path,
    expected: declared,
    actual: asked.value,
    primary: { at: operation.node.child("responses"), label: "the responses are declared here" },
  });
}

function withExample(operation: Operation, candidates: ChosenResponse[], asked: Asked<string>): ChosenResponse {
  const found = candidates.find((candidate) => exampleNames(candidate).includes(asked.value));
  if (found !== undefined) return found;
  const names = [...new Set(candidates.flatMap(exampleNames))];
  const only = candidates.length === 1 ? candidates[0] : undefined;
  const subject = `${only === undefined ? "" : `the ${only.status} response of `}\`${operation.name}\``;
  throw new Unanswerable(MOCK_CODES.unknownExample, {
    message: `${subject} has no example \`${clip(asked.value)}\`; it has ${listed(names)}`,
    path: asked.path,
    expected: names,
    actual: asked.value,
    primary: { at: only?.response?.node ?? operation.node.child("responses") },
    help: didYouMean(asked.value, names),
  });
}

function exampleNames({ response }: ChosenResponse): string[] {
  return response?.content.flatMap(({ examples }) => examples.flatMap(({ name }) => name ?? [])) ?? [];
}

function listed(names: readonly string[]): string {
  return names.length === 0 ? "none" : quoteList(names, MOST_LISTED);
}
