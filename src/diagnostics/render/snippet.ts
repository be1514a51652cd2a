import { forTerminal } from "../escape.ts";
import { formatPlace, type Place } from "../place.ts";
import type { Paint, Painter } from "../style.ts";
import { excerptOf } from "./excerpt.ts";

/** A place to underline. */
export interface Mark {
  readonly place: Place;
  readonly label: string | undefined;
  readonly conceal?: (source: string) => string;
  readonly underline: "^" | "-";
  readonly paint: Paint;
}

/** What the snippets of one diagnostic share, so that their margins line up. */
export interface Frame {
  readonly paint: Painter;
  /** Columns for a line number. */
  readonly gutter: number;
  readonly width: number;
}

const NARROWEST_EXCERPT = 40;

/** The source lines under each mark, file by file, beginning with the file of the first mark. */
export function renderSnippets(marks: readonly Mark[], frame: Frame): string[] {
  const { paint, gutter } = frame;
  const margin = " ".repeat(gutter);
  const rule = paint.blue(`${margin} |`);
  const leaders = marks.filter((mark) => marks.find(({ place }) => place.file === mark.place.file) === mark);
  return leaders.flatMap((leader, index) => [
    `${margin}${paint.blue(index === 0 ? "-->" : ":::")} ${forTerminal(formatPlace(leader.place))}`,
    rule,
    ...renderLines(marks.filter(({ place }) => place.file === leader.place.file), rule, frame),
    rule,
  ]);
}

function renderLines(marks: Mark[], rule: string, { paint, gutter, width }: Frame): string[] {
  const lines: string[] = [];
  let shown: { line: number; text: string } | undefined;
  for (const mark of marks.sort((a, b) => a.place.start - b.place.start)) {
    const { line } = mark.place.range;
    const room = Math.max(NARROWEST_EXCERPT, width - gutter - " | ".length);
    const { text, offset, length } = excerptOf(mark.place, room, mark.conceal);
    if (shown !== undefined && line > shown.line + 1) lines.push(paint.blue("..."));
    if (shown?.line !== line || shown.text !== text) {
      lines.push(`${paint.blue(`${String(line).padStart(gutter)} |`)} ${text}`.trimEnd());
    }
    const label = mark.label === undefined ? "" : ` ${forTerminal(mark.label)}`;
    lines.push(`${rule} ${" ".repeat(offset)}${mark.paint(mark.underline.repeat(length) + label)}`);
    shown = { line, text };
  }
  return lines;
}
