import { stringifyJson } from "@steadfast/json-schema";
import { type OrderedJson, writeNumber, writeYaml } from "../contract/encode/yaml.ts";
import { type Collection, type Draft, type DraftObject, isCollection, Link } from "./draft.ts";
import { Places } from "./places.ts";

export type OutputFormat = "json" | "yaml";

/** The text of a draft. */
export function writeDraft(root: DraftObject, format: OutputFormat): string {
  const places = new Places(root);
  const plain = (draft: Draft, holder: Collection): OrderedJson => {
    if (draft instanceof Link) return places.textOf(draft, holder);
    if (!isCollection(draft)) return draft;
    if (Array.isArray(draft)) return draft.map((item) => plain(item, draft));
    return new Map([...draft].map(([key, member]) => [key, plain(member, draft)]));
  };
  return format === "yaml" ? writeYaml(plain(root, root)) : `${writeJson(plain(root, root), "\n")}\n`;
}

function writeJson(value: OrderedJson, margin: string): string {
  const inner = `${margin}  `;
  const enclose = (open: string, parts: string[], close: string): string =>
    parts.length === 0 ? open + close : open + inner + parts.join(`,${inner}`) + margin + close;
  if (Array.isArray(value)) return enclose("[", value.map((item) => writeJson(item, inner)), "]");
  if (value instanceof Map) {
    return enclose("{", [...value].map(([key, member]) => `${JSON.stringify(key)}: ${writeJson(member, inner)}`), "}");
  }
  return typeof value === "number" ? writeNumber(value) : stringifyJson(value);
}
