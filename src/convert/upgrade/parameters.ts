// Swagger 2.0 writes the schema of a parameter or header into the object itself.
import type { JsonNode } from "@steadfast/json-schema";
import { KEYWORDS } from "../../lint/schemas/keywords.ts";
import { DraftObject } from "../draft.ts";
import type { Upgrade } from "./context.ts";
import { upgradeSchema } from "./schemas.ts";

const STYLES: ReadonlyMap<string, string> = new Map([
  ["csv", "form"],
  ["multi", "form"],
  ["ssv", "spaceDelimited"],
  ["pipes", "pipeDelimited"],
]);
const IGNORED_HEADER = /^(?:accept|content-type|authorization)$/i;

/** Gives each parameter and header a `schema`, and a `style` for its `collectionFormat`. Bodies are left alone. */
export function upgradeParameters(context: Upgrade): void {
  const { nodesOf, objectAt, tell } = context;
  for (const node of nodesOf("Items")) {
    upgradeSchema(objectAt(node), node, context);
    objectAt(node).rename("collectionFormat", "x-collectionFormat");
    if (node.child("type").value !== "array") continue;
    tell("loss", node.child("collectionFormat"), "3.1 cannot say how an array inside an array is written");
  }
  for (const node of nodesOf("Header")) upgradeParameter(node, "header", context);
  for (const node of nodesOf("Parameter")) {
    const [location = "", name = ""] = [node.child("in").string, node.child("name").string];
    if (location !== "body") upgradeParameter(node, location, context);
    if (location !== "header" || !IGNORED_HEADER.test(name)) continue;
    tell("loss", node.child("name"), `3.1 ignores a header parameter named \`${name}\`, so it is no longer checked`);
  }
}

function upgradeParameter(node: JsonNode, location: string, context: Upgrade): void {
  const parameter = context.objectAt(node);
  parameter.rename("x-example", "example");
  if (parameter.has("schema") && !parameter.has("type")) return;
  const isOwn = (key: string): boolean => ["description", "required", "deprecated", "example"].includes(key);
  const schema = parameter.extract((key) => key === "x-nullable" || (KEYWORDS.has(key) && !isOwn(key)));
  upgradeSchema(schema, node, context);
  parameter.set("schema", schema).delete("collectionFormat");
  if (node.child("type").value !== "array") return;

  const format = node.child("collectionFormat").string ?? "csv";
  const style = location === "query" || location === "formData" ? STYLES.get(format) : undefined;
  if (style !== undefined) parameter.set("style", style).set("explode", format === "multi");
  else if (format !== "csv" && format !== "multi") {
    // As an array it would be split at commas, and right requests would be refused.
    parameter.rename("example", "x-example");
    parameter.set("schema", DraftObject.of({ type: "string", "x-collectionFormat": format, "x-schema": schema }));
    const message = `3.1 has no style for \`${format}\` in ${location}, so the list is now a string`;
    context.tell("loss", node.child("collectionFormat"), message);
  }
}
