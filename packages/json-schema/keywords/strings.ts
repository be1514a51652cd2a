// JSON Schema 2020-12 Validation, section 6.3.
import { countAt, failure, type Keyword } from "../compile/keyword.ts";
import { compilePattern } from "../pattern/compile.ts";

/** The length of a text as JSON Schema counts it: a surrogate pair is one character. */
export function codePointLength(text: string): number {
  let length = 0;
  for (let offset = 0; offset < text.length; offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1) length++;
  return length;
}

export const minLength: Keyword = {
  name: "minLength",
  compile(at) {
    const least = countAt(at);
    if (!least) return undefined;
    const fail = failure(at);
    return {
      string: (text, report) => text.length >= 2 * least || codePointLength(text) >= least || fail(text, report),
    };
  },
};

export const maxLength: Keyword = {
  name: "maxLength",
  compile(at) {
    const most = countAt(at);
    if (most === undefined) return undefined;
    const fail = failure(at);
    return { string: (text, report) => text.length <= most || codePointLength(text) <= most || fail(text, report) };
  },
};

export const pattern: Keyword = {
  name: "pattern",
  compile(at) {
    const compiled = at.string === undefined ? undefined : compilePattern(at.string);
    if (compiled === undefined) return undefined;
    const fail = failure(at);
    return { string: (text, report) => compiled.test(text) || fail(text, report) };
  },
};
