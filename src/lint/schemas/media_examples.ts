import { type Direction, type JsonNode, type Outline, outlineOf } from "@steadfast/json-schema";
import { coerceItems, coerceScalar } from "../../contract/decode/coerce.ts";
import { mediaKind, parseMediaType } from "../../contract/media_type.ts";
import { percentDecode } from "../../contract/percent.ts";
import type { RuleContext } from "../rule.ts";
import { type Breach, breachesOf } from "./breaches.ts";

/** An example of a body, a parameter or a header. */
export interface WrittenExample {
  /** The value. */
  readonly node: JsonNode;
  /** As in "example `rex`". */
  readonly subject: string;
  /** Whether it is a `dataValue`, which must be valid and is never in its wire form. */
  readonly isData: boolean;
}

type Context = Pick<RuleContext, "spec" | "follow">;

/** The values under `example` and `examples` of a media type, a parameter or a header. */
export function examplesOf(holder: JsonNode, { follow }: Context): WrittenExample[] {
  const examples = [{ node: holder.child("example"), subject: "the example", isData: false }];
  for (const entry of holder.child("examples").members()) {
    const example = follow(entry, "Example");
    if (example === undefined) continue;
    const subject = `example \`${example.key || entry.key}\``;
    examples.push({ node: example.child("value"), subject, isData: false });
    examples.push({ node: example.child("dataValue"), subject, isData: true });
  }
  return examples.filter(({ node }) => node.exists);
}

/** Where an example of content breaks the `schema` or `itemSchema` of its holder. */
export function contentBreaches(
  { node, isData }: WrittenExample,
  content: { holder: JsonNode; mediaType: string; direction: Direction | undefined },
  context: Context,
): Breach[] {
  const schema = content.holder.child("schema");
  const itemSchema = content.holder.child("itemSchema");
  const essence = parseMediaType(content.mediaType)?.essence ?? "";
  const kind = mediaKind(essence);
  const judge = (value: JsonNode, against: JsonNode): Breach[] =>
    against.exists ? breachesOf(value, against, content.direction, context) : [];
  const outline = (): Outline => outlineOf(context.spec.schemas, schema);
  // Outside JSON, a string holds the content as it is sent, which is the data only where that is plain text.
  if (node.string !== undefined && !isData && kind !== "json" && (kind !== "text" || !outline().declares("string"))) {
    const isScalar = essence === "text/plain" && !outline().allows("object") && !outline().allows("array");
    return isScalar ? judge(node.withValue(coerceScalar(outline(), node.string.trim())), schema) : [];
  }
  // The bytes of a file may be shown as the data that they hold.
  if (kind !== "json" && outline().keyword("format")?.value === "binary" && !outline().allows("array")) return [];
  const isStream = kind === "ndjson" || kind === "json-seq" || kind === "sse";
  const items = node.items();
  const judgeItems = (against: JsonNode): Breach[] =>
    items.flatMap((item, index) =>
      judge(item, against).map((breach) => ({
        ...breach,
        error: { ...breach.error, path: [index, ...breach.error.path] },
      }))
    );
  if (itemSchema.exists) {
    if (!Array.isArray(node.value)) return judge(node, itemSchema);
    const ofItems = judgeItems(itemSchema);
    return ofItems.length > 0 ? ofItems : judge(node, schema);
  }
  // Before `itemSchema`, authors gave a stream the schema of one item.
  if (isStream && items.length > 0 && !outline().allows("array")) return judgeItems(schema);
  return judge(node, schema);
}

/** Where an example of a parameter or header breaks its `schema`. A string may show the value as it is sent. */
export function parameterBreaches({ node, isData }: WrittenExample, holder: JsonNode, context: Context): Breach[] {
  const schema = holder.child("schema");
  const breaches = breachesOf(node, schema, undefined, context);
  if (breaches.length === 0 || isData || node.string === undefined) return breaches;
  const outline = outlineOf(context.spec.schemas, schema);
  // Every style writes an object with one of these between its names and values.
  if (outline.declares("object")) return /[=,.|; %]/.test(node.string) && !node.string.startsWith("{") ? [] : breaches;
  const text = withoutName(node.string, holder);
  const readings = outline.declares("array")
    ? SEPARATORS.map((separator) =>
      coerceItems(outline, text.split(separator).map((item) => percentDecode(withoutName(item, holder))))
    )
    : [text, percentDecode(text)].map((reading) => coerceScalar(outline, reading));
  const ofReadings = readings.map((value) => breachesOf(node.withValue(value), schema, undefined, context));
  if (ofReadings.some(({ length }) => length === 0)) return [];
  return (ofReadings[0] ?? breaches).slice(0, 1).map((breach) => ({ ...breach, at: node }));
}

const SEPARATORS = [/, ?/, "&", "|", / |%20/, ";", "."];

/** Takes off what a style puts before a value: `name=`, `;name=` or `.`. */
function withoutName(text: string, holder: JsonNode): string {
  if (holder.child("style").value === "label") return text.replace(/^\./, "");
  const prefix = `${holder.child("name").string}=`;
  const bare = text.replace(/^[?;]/, "");
  return bare.startsWith(prefix) ? bare.slice(prefix.length) : text;
}
