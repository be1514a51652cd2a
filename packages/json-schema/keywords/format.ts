import { failure, type Keyword } from "../compile/keyword.ts";
import { numberFormat, stringFormat } from "../formats/mod.ts";

/** JSON Schema 2020-12 Validation, section 7. An unknown format asks for nothing. */
export const format: Keyword = {
  name: "format",
  compile(at) {
    const fitsString = stringFormat(at.string ?? "");
    const fitsNumber = numberFormat(at.string ?? "");
    const fail = failure(at);
    return {
      string: fitsString && ((text, report) => fitsString(text) || fail(text, report)),
      number: fitsNumber && ((number, report) => fitsNumber(number) || fail(number, report)),
    };
  },
};
