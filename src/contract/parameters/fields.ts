import { type Json, type JsonNode, type JsonObject, setMember } from "@steadfast/json-schema";
import { didYouMean, nearest } from "../../diagnostics/suggest.ts";
import { clip } from "../../diagnostics/wording.ts";
import { pathOf } from "../blame/subject.ts";
import { queryNotation, undeclaredQueryParameter } from "../codes/http.ts";
import { type Field, splitPair } from "../decode/field.ts";
import { FieldReader } from "../decode/field_reader.ts";
import { type Declared, FieldSet, type SortedFields } from "../decode/field_set.ts";
import type { FieldTree } from "../decode/field_tree.ts";
import { formatFor, needsBrackets, notationOf, notationSample } from "../decode/notation.ts";
import type { Formats } from "../options.ts";
import { percentDecode } from "../percent.ts";
import type { RequestCheck } from "../request_check.ts";
import {
  checkContentParameter,
  inspectParameter,
  type PreparedParameter,
  reportAbsent,
  reportBrokenEscape,
  reportUnbracketed,
} from "./value.ts";

/** A query parameter or a cookie, with the notation that it is expected in. */
export type FieldParameter = PreparedParameter & Declared;

export function fieldSetOf(parameters: readonly PreparedParameter[], formats: Formats): FieldSet<FieldParameter> {
  return new FieldSet(parameters.map((prepared) => {
    const { name, style, explode, content } = prepared.parameter;
    const notation = notationOf(style, explode, formats);
    const spread = content === undefined && notation.object === "flat" && prepared.outline.declares("object");
    return { ...prepared, name, notation, spread };
  }));
}

/** `parameters` is where an undeclared parameter would have to be declared. */
export function checkQuery(
  declared: FieldSet<FieldParameter>,
  fields: readonly Field[],
  parameters: JsonNode,
  check: RequestCheck,
): JsonObject {
  const sorted = declared.sort(fields, check.limits.nesting);
  const decoded = checkOwned(declared, sorted, check);
  for (const [owner, field] of sorted.miswritten) {
    check.findings.add(queryNotation, () => {
      const sample = notationSample(owner.name, owner.notation, owner.outline);
      const format = formatFor(field.name.slice(owner.name.length), owner.outline);
      return {
        message: `query parameter \`${owner.name}\` must be written as \`${sample}\`, found \`${clip(field.name)}\``,
        path: pathOf({ location: "query", name: field.name }),
        expected: sample,
        actual: clip(field.name),
        primary: { at: owner.parameter.node.child("name"), label: "declared here" },
        help: format && `if the API reads this notation, pass \`--validator-query-${format}\``,
      };
    });
  }
  for (const name of sorted.undeclared.keys()) {
    check.findings.add(undeclaredQueryParameter, () => ({
      message: `query parameter \`${clip(name)}\` is not declared`,
      path: pathOf({ location: "query", name }),
      primary: { at: parameters, part: "key", label: "not declared here" },
      help: didYouMean(name, declared.names) ?? "leave it out, or declare it in the spec",
    }));
  }
  return decoded;
}

/** A browser sends cookies of its own, so undeclared ones pass. */
export function checkCookies(declared: FieldSet<FieldParameter>, request: Request, check: RequestCheck): JsonObject {
  const verbatim = new Set(
    declared.owners.filter(({ parameter }) => parameter.style === "cookie").map(({ name }) => name),
  );
  const exploded = declared.owners.filter(({ parameter }) => parameter.style === "form" && parameter.explode);
  const fields = (request.headers.get("cookie") ?? "").split(";")
    .flatMap((cookie) => splitExploded(cookie.trim(), exploded))
    .map((pair): Field => {
      const [name, value] = splitPair(pair);
      const text = value.replace(/^"(.*)"$/s, "$1");
      if (verbatim.has(name)) return { name, text };
      // Unlike in a query, `+` and a lone `%` are ordinary characters in a cookie.
      return { name, text: percentDecode(text), encoded: text.replace(/\+|%(?![0-9a-f]{2})/gi, encodeURIComponent) };
    });
  const sorted = declared.sort(fields.filter(({ name }) => name !== ""), check.limits.nesting);
  // A browser sends a name once for each path and domain that has set it, the most specific first.
  for (const [{ outline }, tree] of sorted.owned) if (!outline.declares("array")) tree.fields.splice(1);
  return checkOwned(declared, { ...sorted, miswritten: new Map() }, check);
}

/** The `form` style joins an exploded list or object with `&`, even inside one cookie. */
function splitExploded(cookie: string, exploded: readonly FieldParameter[]): string[] {
  const pairs = cookie.split("&");
  const belongsTo = ({ name, outline, spread }: FieldParameter, key: string): boolean =>
    spread ? outline.property(key) !== undefined : outline.declares("array") && key === name;
  return exploded.some((owner) => pairs.every((pair) => belongsTo(owner, splitPair(pair)[0]))) ? pairs : [cookie];
}

/** Checks each declared parameter. An undeclared name that explains an absence is taken out of `sorted`. */
function checkOwned(
  declared: FieldSet<FieldParameter>,
  sorted: SortedFields<FieldParameter>,
  check: RequestCheck,
): JsonObject {
  const decoded: JsonObject = {};
  for (const owner of declared.owners) {
    if (sorted.miswritten.has(owner)) continue;
    const tree = sorted.owned.get(owner);
    const value = tree && checkOne(owner, tree, check);
    if (value !== undefined) setMember(decoded, owner.name, value);
    if (tree !== undefined || !owner.parameter.required) continue;
    const sentInstead = nearest(owner.name, sorted.undeclared.keys());
    if (sentInstead !== undefined) sorted.undeclared.delete(sentInstead);
    reportAbsent(owner, check.findings, sentInstead);
  }
  return decoded;
}

function checkOne(owner: FieldParameter, tree: FieldTree, check: RequestCheck): Json | undefined {
  reportBrokenEscape(owner.subject, tree.brokenEscape ?? "", check.findings);
  const { in: location, required, content } = owner.parameter;
  const isBare = tree.isLeaf && content === undefined;
  if (required && location === "query" && isBare && needsBrackets(owner.name, owner.outline, check.options.query)) {
    reportUnbracketed(owner, check.findings);
    return undefined;
  }
  const field = tree.fields.length === 1 ? tree.fields[0] : undefined;
  if (field?.text === "" && owner.parameter.allowEmptyValue) return undefined;
  if (field !== undefined && content !== undefined) {
    return checkContentParameter(owner, field.text, check);
  }
  return inspectParameter(
    owner,
    new FieldReader(check.limits).read(tree, owner.outline, owner.notation),
    check,
  );
}
