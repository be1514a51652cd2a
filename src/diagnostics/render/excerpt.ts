import { forTerminal } from "../escape.ts";
import type { Place } from "../place.ts";
import { cutToWidth, textWidth } from "../text_width.ts";

/** A source line made printable, and the columns of it to underline. */
export interface Excerpt {
  readonly text: string;
  readonly offset: number;
  readonly length: number;
}

/** The least context kept on either side of a span, in columns. */
const CONTEXT = 12;
const LINE_BREAK = /[\r\n]/;
/** What is to be concealed must be seen from its start, and a token can be this long. */
const LONGEST_CONCEALED = 16 * 1024;

/** The first line of a place, cut around the span to fit in `width` columns. */
export function excerptOf(
  { file: { text }, start, end }: Place,
  width: number,
  conceal?: (source: string) => string,
): Excerpt {
  const printable = (source: string): string => forTerminal((conceal?.(source) ?? source).replaceAll("\t", "    "));
  // A minified file is one line of megabytes, so only what could be shown is looked at.
  const reach = width * 4 + (conceal === undefined ? 0 : LONGEST_CONCEALED);
  const [rest = ""] = text.slice(start, start + 2 * reach).split(LINE_BREAK, 1);
  const before = printable(text.slice(Math.max(0, start - reach), start).split(LINE_BREAK).at(-1) ?? "");
  const marked = printable(rest.slice(0, end - start));
  const after = printable(rest.slice(end - start));

  const margins = Math.min(CONTEXT, textWidth(before)) + Math.min(CONTEXT, textWidth(after));
  const middle = cutToWidth(marked, width - margins);
  const room = width - textWidth(middle);
  const left = cutToWidth(before, Math.max(room - textWidth(after), Math.ceil(room / 2)), "end");
  const right = middle === marked ? cutToWidth(after, room - textWidth(left)) : "";
  return {
    // Escaped once more, as three harmless parts can join into a CI command.
    text: forTerminal(left + middle + right).trimEnd(),
    offset: textWidth(left),
    length: Math.max(1, textWidth(middle.trimEnd())),
  };
}
