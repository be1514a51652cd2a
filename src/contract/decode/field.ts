import { LimitError } from "@steadfast/json-schema";
import { formDecode } from "../percent.ts";

/** One `name=value` of a query, a form or a cookie header, or one part of a multipart body. */
export interface Field {
  readonly name: string;
  /** Decoded. */
  readonly text: string;
  /** As sent, where that is percent-encoded: only there can a delimiter be told from the same character as data. */
  readonly encoded?: string;
  /** Set for a multipart part that is more than text. */
  readonly part?: PartContent;
}

/** A multipart part that came as a file or with a media type of its own. */
export interface PartContent {
  /** The `type/subtype` that it states, if any. */
  readonly essence: string | undefined;
  readonly filename: string | undefined;
}

/** Splits a query (without its `?`) or a form. Throws a `LimitError` past `maxFields`. */
export function splitForm(text: string, maxFields = Infinity): Field[] {
  const fields: Field[] = [];
  for (let start = 0; start < text.length;) {
    const ampersand = text.indexOf("&", start);
    const end = ampersand === -1 ? text.length : ampersand;
    if (end > start) {
      if (fields.length === maxFields) throw new LimitError("fields", maxFields);
      const [name, encoded] = splitPair(text.slice(start, end));
      fields.push({ name: formDecode(name), text: formDecode(encoded), encoded });
    }
    start = end + 1;
  }
  return fields;
}

/** Splits at the first separator. Without one, the value is empty. */
export function splitPair(pair: string, separator = "="): [name: string, value: string] {
  const at = pair.indexOf(separator);
  return at === -1 ? [pair, ""] : [pair.slice(0, at), pair.slice(at + 1)];
}
