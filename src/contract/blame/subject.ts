import type { Token } from "@steadfast/json-pointer";
import type { Json, JsonNode } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";

/** The part of a message that a value came from. */
export interface Subject {
  readonly location: "path" | "query" | "header" | "cookie" | "body";
  /** The parameter's name; absent for a body or a whole query string. */
  readonly name?: string;
}

/** A decoded value and the schema that it is held to. */
export interface Inspected {
  readonly subject: Subject;
  readonly schema: JsonNode;
  readonly value: Json;
  /** The texts in the value that stand in for uploaded files. */
  readonly files?: ReadonlySet<string>;
}

const NOUNS = {
  path: "path parameter",
  query: "query parameter",
  header: "header",
  cookie: "cookie",
  body: "body field",
} as const;

function dotted({ name }: Subject, tokens: readonly Token[]): string {
  return (name === undefined ? tokens : [name, ...tokens]).map((token) => clip(String(token))).join(".");
}

/** As a diagnostic's `path`: `query.limit`, `body.tags.1`. */
export function pathOf(subject: Subject, tokens: readonly Token[] = []): string {
  const isWhole = subject.name === undefined && tokens.length === 0;
  return isWhole ? subject.location : `${subject.location}.${dotted(subject, tokens)}`;
}

/** As the subject of a sentence: "query parameter `limit`", "the body". */
export function nounOf(subject: Subject, tokens: readonly Token[] = []): string {
  const [index] = tokens;
  if (subject.location !== "body" && tokens.length === 1 && typeof index === "number") {
    return `item ${index} of ${nounOf(subject)}`;
  }
  const isWhole = subject.name === undefined && tokens.length === 0;
  return isWhole ? `the ${subject.location}` : `${NOUNS[subject.location]} \`${dotted(subject, tokens)}\``;
}
