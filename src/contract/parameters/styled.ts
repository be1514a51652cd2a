import { type JsonObject, setMember } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import { nounOf, pathOf } from "../blame/subject.ts";
import { pathParameterType } from "../codes/shape.ts";
import { decodeStyled } from "../decode/styled.ts";
import { percentDecode } from "../percent.ts";
import type { RequestCheck } from "../request_check.ts";
import type { RouteMatch } from "../routing/router.ts";
import { splitToFit } from "./shared_segment.ts";
import {
  checkContentParameter,
  inspectParameter,
  type PreparedParameter,
  reportAbsent,
  reportBrokenEscape,
} from "./value.ts";

/** What `fetch` and other HTTP clients send of their own accord. */
const CLIENT_DEFAULTS: ReadonlyMap<string, RegExp> = new Map([
  ["accept-language", /^\*$/],
  ["accept-encoding", /^(?:(?:gzip|deflate|br|zstd|compress|identity)(?:;q=[\d.]+)?(?:, *|$))+$/],
]);

/** A variable that the spec gives no parameter is passed on as text; a parameter with no variable cannot be sent. */
export function checkPath(
  declared: ReadonlyMap<string, PreparedParameter>,
  match: RouteMatch,
  check: RequestCheck,
): JsonObject {
  const decoded: JsonObject = {};
  const values = splitToFit(match, declared);
  for (const [index, name] of match.route.variables.entries()) {
    const text = values[index] ?? "";
    const prepared = declared.get(name);
    if (prepared === undefined) setMember(decoded, name, percentDecode(text));
    else {
      reportBrokenEscape(prepared.subject, text, check.findings);
      checkStyled(prepared, text, percentDecode, decoded, check);
    }
  }
  return decoded;
}

export function checkHeaders(
  declared: readonly PreparedParameter[],
  request: Request,
  check: RequestCheck,
): JsonObject {
  const decoded: JsonObject = {};
  for (const prepared of declared) {
    const text = request.headers.get(prepared.parameter.name);
    if (text === null) reportAbsent(prepared, check.findings);
    else if (!isUnasked(prepared, text)) checkStyled(prepared, text, (piece) => piece.trim(), decoded, check);
  }
  return decoded;
}

/** Whether an optional header misses its schema with a value that no SDK chose, and so counts as absent. */
function isUnasked({ parameter, outline }: PreparedParameter, text: string): boolean {
  return !parameter.required && CLIENT_DEFAULTS.get(parameter.name.toLowerCase())?.test(text) === true &&
    !outline.accepts(text, "request");
}

function checkStyled(
  prepared: PreparedParameter,
  text: string,
  unescape: (piece: string) => string,
  decoded: JsonObject,
  check: RequestCheck,
): void {
  const { parameter, subject, outline } = prepared;
  if (parameter.content !== undefined) {
    const value = checkContentParameter(prepared, unescape(text), check);
    if (value !== undefined) setMember(decoded, parameter.name, value);
    return;
  }
  const value = decodeStyled(parameter, outline, text, unescape);
  if (value !== undefined) return setMember(decoded, parameter.name, inspectParameter(prepared, value, check));
  const sample = parameter.style === "label" ? ".value" : `;${parameter.name}=value`;
  check.findings.add(pathParameterType, () => ({
    message: `${nounOf(subject)} must be written in the \`${parameter.style}\` style, found \`${clip(text)}\``,
    path: pathOf(subject),
    expected: sample,
    actual: clip(text),
    primary: { at: parameter.node.child("style"), label: "the spec says so here" },
    help: `write it as \`${sample}\``,
  }));
}
