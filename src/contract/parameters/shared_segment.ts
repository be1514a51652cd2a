import { decodeStyled } from "../decode/styled.ts";
import { percentDecode } from "../percent.ts";
import type { RouteMatch } from "../routing/router.ts";
import type { PreparedParameter } from "./value.ts";

/** Each try reads the whole segment, so a long one is not tried at every character. */
const MOST_TRIES = 100;

/**
 * The text of each variable. Where two share a segment, the router has given the first as much as it can; if their
 * schemas refuse that, this is the latest split that they accept, such as `a` and `tar.gz` for `{name}.{ext}`.
 */
export function splitToFit(
  { route, values }: RouteMatch,
  declared: ReadonlyMap<string, PreparedParameter>,
): readonly string[] {
  let texts = values;
  for (let second = values.length - 1; second > 0; second--) {
    const separator = route.separators[second];
    if (separator === undefined) continue;
    const [left, right] = [second - 1, second].map((index) => declared.get(route.variables[index] ?? ""));
    const whole = texts.slice(second - 1, second + 1).join(separator);
    let at = texts[second - 1]?.length ?? 0;
    for (let tries = 0; at > 0 && tries < MOST_TRIES; tries++, at = whole.lastIndexOf(separator, at - 1)) {
      const [before, after] = [whole.slice(0, at), whole.slice(at + separator.length)];
      if (!fits(right, after) || !fits(left, before)) continue;
      texts = texts.toSpliced(second - 1, 2, before, after);
      break;
    }
  }
  return texts;
}

function fits(prepared: PreparedParameter | undefined, text: string): boolean {
  if (prepared === undefined || prepared.parameter.content !== undefined) return true;
  const value = decodeStyled(prepared.parameter, prepared.outline, text, percentDecode);
  return value !== undefined && prepared.outline.accepts(value, "request");
}
