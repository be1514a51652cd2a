import { type JsonNode, outlineOf, type SchemaEngine } from "@steadfast/json-schema";

/** A variant of a union of events, and the words of its constant `type`. */
interface Variant {
  readonly schema: JsonNode;
  readonly words: readonly string[];
}

const OPENING = ["start", "started", "created", "begin"];
const CLOSING = ["stop", "stopped", "completed", "complete", "done", "end", "finished"];
const FAILING = ["error", "failed", "incomplete", "cancelled", "canceled", "expired"];

/**
 * The variant for each item of a stream whose schema is a union tagged by `type`: one that opens it, then progress,
 * then one that closes it, and no failure. SDK helpers that assemble a message insist on that order.
 */
export function storyline(engine: SchemaEngine, schema: JsonNode, count: number): JsonNode[] {
  const variants = taggedVariants(engine, schema).filter(({ words }) => !words.some((word) => FAILING.includes(word)));
  // The fewer words, the wider the scope: `message_start` comes before `content_block_start`.
  const endingIn = (endings: readonly string[]): Variant[] =>
    variants.filter(({ words }) => endings.includes(words.at(-1) ?? "")).sort((a, b) =>
      a.words.length - b.words.length
    );
  const [opening, closing, deltas] = [endingIn(OPENING), endingIn(CLOSING), endingIn(["delta"])];
  const progress = [
    deltas.filter(({ words }) => words.includes("text") && words.includes("output")),
    deltas,
    variants.filter((variant) => !opening.includes(variant) && !closing.includes(variant)),
    variants,
  ].find((group) => group.length > 0);
  if (progress === undefined) return [];
  return Array.from({ length: count }, (_, index) => {
    const framing = (index === 0 ? opening[0] : undefined) ?? (index === count - 1 ? closing[0] : undefined);
    return (framing ?? progress[index % progress.length])?.schema ?? schema;
  });
}

function taggedVariants(engine: SchemaEngine, schema: JsonNode): Variant[] {
  return outlineOf(engine, schema).nodes
    .flatMap((node) => [...node.child("oneOf").items(), ...node.child("anyOf").items()])
    .flatMap((variant) => {
      const [tag, ...others] = outlineOf(engine, variant).property("type")?.enumValues ?? [];
      return typeof tag === "string" && others.length === 0 ? { schema: variant, words: tag.split(/[._-]/) } : [];
    });
}
