import type { JsonNode } from "@steadfast/json-schema";
import type { Parameter, ParameterLocation, Style } from "./types.ts";

type Serialization = Pick<Parameter, "style" | "explode">;

/** The styles that each location allows, its default first. */
const STYLES: Readonly<Record<ParameterLocation, readonly [Style, ...Style[]]>> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  querystring: ["form"],
  header: ["simple"],
  cookie: ["form", "cookie"],
};

const DELIMITED: ReadonlyMap<string | undefined, Style> = new Map([
  ["ssv", "spaceDelimited"],
  ["tsv", "tabDelimited"],
  ["pipes", "pipeDelimited"],
]);

/** From `style` and `explode`. A style that the location does not allow counts as absent. */
export function readStyle(node: JsonNode, location: ParameterLocation): Serialization {
  const declared = node.child("style").value;
  const style = STYLES[location].find((allowed) => allowed === declared) ?? STYLES[location][0];
  return { style, explode: node.child("explode").boolean ?? (style === "form" || style === "cookie") };
}

/** From Swagger 2.0's `collectionFormat`, whose default for an array is one value with commas. */
export function readCollectionFormat(node: JsonNode, location: ParameterLocation): Serialization {
  const [style] = STYLES[location];
  if (node.child("type").value !== "array") return { style, explode: style === "form" };
  const format = node.child("collectionFormat").string;
  return { style: DELIMITED.get(format) ?? style, explode: format === "multi" && style === "form" };
}
