import type { Json } from "@steadfast/json-schema";
import {
  COLLECTION_STYLE,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { nestedTooDeep, type Sink, TextFault } from "../sink.ts";
import { yamlSyntaxFault } from "../slips.ts";
import { plainValue } from "./scalar.ts";

const ABSENT = -1;
const CORE_TAG = /^!(?:!|<tag:yaml\.org,2002:)(\w+)>?$/;
/** What may stand between the last value of a flow collection and its closing bracket. */
const FLOW_FILLER = /[\s,:?]+|#[^\r\n]*/y;

/**
 * Reads any YAML with js-yaml, and passes its one document to a sink.
 *
 * @throws {TextFault}
 */
export function readYaml(text: string, sink: Sink, nesting: number): void {
  const relay = new EventRelay(text, sink);
  for (const event of eventsOf(text, nesting)) relay.take(event);
}

function eventsOf(text: string, nesting: number): Event[] {
  try {
    // The parser counts scalars as levels, and some levels twice; the sink holds the exact limit.
    return parseEvents(text, { maxDepth: nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const start = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth")) throw nestedTooDeep(nesting, start);
    throw yamlSyntaxFault(text, start, error.reason);
  }
}

interface OpenCollection {
  readonly isObject: boolean;
  /** Whether it is closed by a bracket. `[a: 1]` holds a flow mapping that has none. */
  readonly bracketed: boolean;
  expectsKey: boolean;
}

class EventRelay {
  readonly #text: string;
  readonly #sink: Sink;
  readonly #open: OpenCollection[] = [];
  /** For aliases that are used as keys. */
  readonly #anchoredText = new Map<string, string>();
  /** The end of what was last passed on: the place of a value that is not written. */
  #offset = 0;
  #hasDocument = false;

  constructor(text: string, sink: Sink) {
    this.#text = text;
    this.#sink = sink;
  }

  take(event: Event): void {
    if (event.type === EVENT_ID.DOCUMENT) return;
    if (event.type === EVENT_ID.POP) return this.#close();
    const parent = this.#open.at(-1);
    if (parent === undefined) {
      // A stray `---` makes an empty document.
      if (event.type === EVENT_ID.SCALAR && event.valueStart === ABSENT) return;
      this.#startDocument(event.type === EVENT_ID.SCALAR ? event.valueStart : "start" in event ? event.start : 0);
    }
    const isKey = parent?.expectsKey === true;
    if (parent?.isObject) parent.expectsKey = !isKey;

    const anchor = event.anchorStart === ABSENT ? undefined : this.#text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? "", event.anchorStart - 1, event.anchorEnd, isKey);
    if (anchor !== undefined) {
      this.#sink.anchor(anchor);
      if (event.type === EVENT_ID.SCALAR) this.#anchoredText.set(anchor, getScalarValue(this.#text, event));
      else this.#anchoredText.delete(anchor);
    }
    if (event.type === EVENT_ID.SCALAR) return this.#scalar(event, isKey);
    if (isKey) throw keyIsNoText(event.start);

    const isObject = event.type === EVENT_ID.MAPPING;
    const bracketed = event.style === COLLECTION_STYLE.FLOW && this.#text[event.start] === (isObject ? "{" : "[");
    this.#open.push({ isObject, bracketed, expectsKey: isObject });
    this.#offset = event.start + 1;
    this.#sink.open(isObject ? "object" : "array", event.start);
  }

  #startDocument(start: number): void {
    if (this.#hasDocument) {
      throw new TextFault("the file holds more than one YAML document", {
        start,
        help: "keep one document a file, and join them with `$ref`",
      });
    }
    this.#hasDocument = true;
  }

  #close(): void {
    const collection = this.#open.pop();
    if (collection === undefined) return;
    if (collection.bracketed) {
      let bracket = FLOW_FILLER.lastIndex = this.#offset;
      while (FLOW_FILLER.test(this.#text)) bracket = FLOW_FILLER.lastIndex;
      this.#offset = bracket + 1;
    }
    this.#sink.close(this.#offset);
  }

  #alias(name: string, start: number, end: number, isKey: boolean): void {
    this.#offset = end;
    if (!isKey) return this.#sink.alias(name, start, end);
    const key = this.#anchoredText.get(name);
    if (key === undefined) throw keyIsNoText(start);
    this.#sink.key(key, start, end);
  }

  #scalar(event: ScalarEvent, isKey: boolean): void {
    const text = getScalarValue(this.#text, event);
    const [start, end] = this.#extentOf(event);
    this.#offset = end;
    if (!isKey) this.#sink.scalar(this.#valueOf(event, text), start, end);
    else if (text === "<<" && event.style === SCALAR_STYLE.PLAIN) this.#sink.mergeKey(start);
    else this.#sink.key(text, start, end);
  }

  /** With its quotes; for a block scalar, from its first character to its last. */
  #extentOf({ valueStart, valueEnd, style }: ScalarEvent): [number, number] {
    if (valueStart === ABSENT) return [this.#offset, this.#offset];
    if (style === SCALAR_STYLE.PLAIN) return [valueStart, valueEnd];
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      return [valueStart - 1, valueEnd + 1];
    }
    const content = this.#text.slice(valueStart, valueEnd).trimEnd();
    if (content === "") return [this.#offset, this.#offset];
    return [valueStart + content.length - content.trimStart().length, valueStart + content.length];
  }

  #valueOf(event: ScalarEvent, text: string): Json {
    if (event.tagStart === ABSENT) return event.style === SCALAR_STYLE.PLAIN ? plainValue(text) : text;
    const tag = this.#text.slice(event.tagStart, event.tagEnd);
    const core = CORE_TAG.exec(tag)?.[1];
    if (core === "int" || core === "float" || core === "bool" || core === "null") return plainValue(text);
    if (core !== undefined || tag === "!") return text;
    throw new TextFault(`YAML tag \`${tag}\` has no meaning in OpenAPI`, {
      start: event.tagStart,
      end: event.tagEnd,
      help: "put the value in quotes, or use `$ref` to include a file",
    });
  }
}

function keyIsNoText(start: number): TextFault {
  return new TextFault("a key must be text, not an object or an array", {
    start,
    help: "put text that starts with `{` or `[` in quotes",
  });
}
