import { normalizeSegment } from "../percent.ts";

/** One segment of a path template: literals with a variable between each two. `{id}` has two empty literals. */
export interface Segment {
  readonly literals: readonly string[];
  readonly variables: readonly string[];
}

/** A key of `paths`, taken apart. */
export interface Template {
  readonly segments: readonly Segment[];
  /** What follows a `?` in the key, as in `/messages?beta=true`. */
  readonly query: string;
  /** Whether the key ends in a `#` part, which only tells keys apart and is never sent. */
  readonly hasFragment: boolean;
}

const VARIABLE = /\{([^{}]*)\}/g;

function parseSegment(text: string): Segment {
  const pieces = text.split(VARIABLE);
  return {
    literals: pieces.filter((_, index) => index % 2 === 0).map(normalizeSegment),
    variables: pieces.filter((_, index) => index % 2 === 1),
  };
}

export function parseTemplate(key: string): Template {
  const [, path = "", query = "", fragment] = /^\/?([^?#]*)(?:\?([^#]*))?(#)?/s.exec(key) ?? [];
  return { segments: path.split("/").map(parseSegment), query, hasFragment: fragment !== undefined };
}

/** A template with `mark` in place of each variable. By default `/pets/{id}` and `/pets/{name}` both give `/pets/{}`. */
export function blankVariables(template: string, mark = "{}"): string {
  return template.replace(VARIABLE, mark);
}

/**
 * The text of each variable in a normalized segment, or `undefined` if it does not fit. Every variable takes at least
 * one character and earlier ones take the most, so `{name}.{ext}` splits `a.tar.gz` at the last dot.
 */
export function matchSegment(literals: readonly string[], text: string): string[] | undefined {
  const prefix = literals[0] ?? "";
  const suffix = literals.at(-1) ?? "";
  if (!text.startsWith(prefix) || !text.endsWith(suffix)) return undefined;
  const values: string[] = [];
  let end = text.length - suffix.length;
  for (const separator of literals.slice(1, -1).reverse()) {
    const start = text.lastIndexOf(separator, end - separator.length - 1);
    if (start <= prefix.length) return undefined;
    values.unshift(text.slice(start + separator.length, end));
    end = start;
  }
  return end > prefix.length ? [text.slice(prefix.length, end), ...values] : undefined;
}
