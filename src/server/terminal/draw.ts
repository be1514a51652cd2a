import type { Paint, Painter } from "../../diagnostics/style.ts";
import { cutToWidth } from "../../diagnostics/text_width.ts";
import { bodyHeight, listing, page, type ViewState } from "./state.ts";

const LIST_HINTS = "↑↓ move  enter expand  / filter  e problems only  G newest  q quit";
const DETAILS_HINTS = "↑↓ scroll  n next  p previous  esc back  q quit";

/** A line, and how to colour it once it has been cut to fit. */
type Line = readonly [text: string, paint?: Paint];

/** The whole screen: as many lines as the terminal has, none wider than it. */
export function draw(state: ViewState, title: string, paint: Painter): string[] {
  const { columns, rows } = state.size;
  const { body, position } = state.mode === "details" ? drawDetails(state, paint) : drawList(state, paint);
  const padding = Array.from({ length: bodyHeight(state) - body.length }, (): Line => [""]);
  const lines: Line[] = [[title, paint.bold], ...body, ...padding, footer(state, position, paint)];
  return lines.slice(0, rows).map(([text, tint]) => {
    const fitted = columns < "...".length ? "" : cutToWidth(text, columns);
    return tint?.(fitted) ?? fitted;
  });
}

function drawList(state: ViewState, paint: Painter): { body: Line[]; position: string } {
  const { rows, selected } = listing(state);
  const position = `${selected + 1}/${rows.length}`;
  if (rows.length === 0) {
    return {
      body: [[state.history.length === 0 ? "  Waiting for requests" : "  Nothing matches", paint.dim]],
      position,
    };
  }
  const height = bodyHeight(state);
  const top = Math.max(0, Math.min(selected - Math.floor(height / 2), rows.length - height));
  const tints = { clean: undefined, noted: paint.yellow, failed: paint.red };
  const body = rows.slice(top, top + height).map(({ summary, tone }, index): Line => {
    const tint = tints[tone];
    return top + index === selected
      ? [`> ${summary}`, (text) => paint.bold(tint?.(text) ?? text)]
      : [`  ${summary}`, tint];
  });
  return { body, position };
}

function drawDetails(state: ViewState, paint: Painter): { body: Line[]; position: string } {
  const { lines, top } = page(state);
  const tintOf = (line: string): Paint | undefined => {
    if (line.startsWith("error[")) return paint.red;
    if (line.startsWith("warning[")) return paint.yellow;
    return line.startsWith("info[") ? paint.cyan : undefined;
  };
  const body = lines.slice(top, top + bodyHeight(state))
    .map((line, index): Line => [line, top + index === 0 ? paint.bold : tintOf(line)]);
  return { body, position: `${top + 1}-${top + body.length}/${lines.length}` };
}

function footer({ mode, filter, problemsOnly }: ViewState, position: string, paint: Painter): Line {
  if (mode === "filter") return [`/${filter}▏  enter keep  esc clear`];
  if (mode === "details") return [`${position}  ${DETAILS_HINTS}`, paint.dim];
  const filters = [...problemsOnly ? ["[problems]"] : [], ...filter === "" ? [] : [`[/${filter}]`]];
  return [[position, ...filters, LIST_HINTS].join("  "), paint.dim];
}
