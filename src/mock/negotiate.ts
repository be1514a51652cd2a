import { outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import { declaredMedia, matchMedia } from "../contract/body/content.ts";
import {
  type AcceptedRange,
  parseAccept,
  type ParsedMediaType,
  parseMediaType,
  specificity,
} from "../contract/media_type.ts";

/** An entry of a `content` map, and the concrete type that it is sent as. */
export interface Offer {
  readonly declared: MediaType;
  /** The `Content-Type`. */
  readonly mediaType: string;
  readonly parsed: ParsedMediaType;
}

/** How much the client wants an offer, most telling number first. */
type Score = readonly [weight: number, closeness: number, earliness: number];

/** Between "not this one" (q=0) and the lightest weight that can be written. */
const UNMENTIONED: Score = [Number.MIN_VALUE, 0, 0];

const USUAL_IN_RANGE: ReadonlyMap<string, string> = new Map([
  ["text/*", "text/plain"],
  ["image/*", "image/png"],
  ["audio/*", "audio/mpeg"],
  ["video/*", "video/mp4"],
  ["multipart/*", "multipart/mixed"],
]);

/** The declared type that the client wants most, or else the first. There is never a 406. */
export function negotiate(
  engine: SchemaEngine,
  content: readonly MediaType[],
  accept: string | undefined,
): Offer | undefined {
  const accepted = parseAccept(accept ?? "") ?? [];
  const entries = declaredMedia(content);
  // A key that is no media type is the last resort.
  const ordered = new Set([...entries.map(({ media }) => media), ...content]);
  const best = [...ordered].flatMap((declared) => offerOf(engine, declared, accepted) ?? [])
    .map((offer) => ({ offer, score: scoreOf(offer.parsed, accepted) }))
    .sort((a, b) => compare(a.score, b.score))[0]?.offer;
  if (best === undefined || best.mediaType === best.declared.name.trim()) return best;
  // A range does not describe a type that has a more specific key.
  return { ...best, declared: matchMedia(entries, best.parsed)?.media ?? best.declared };
}

/** A range goes as its usual member, unless the client will take only others. A key that is neither is `*\/*`. */
function offerOf(engine: SchemaEngine, declared: MediaType, accepted: readonly AcceptedRange[]): Offer | undefined {
  const range = parseMediaType(declared.name);
  if (range !== undefined && !isRange(range)) return { declared, mediaType: declared.name.trim(), parsed: range };
  const usual = parseMediaType(usualMember(engine, declared, range));
  const named = accepted.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)
    .flatMap((entry) => parseMediaType(USUAL_IN_RANGE.get(entry.range.essence) ?? entry.range.essence) ?? [])
    .find((type) => !isRange(type) && (range === undefined || specificity(range, type) > 0));
  const isWelcome = usual !== undefined && scoreOf(usual, accepted)[0] > UNMENTIONED[0];
  const parsed = isWelcome ? usual : named ?? usual;
  return parsed && { declared, mediaType: parsed.essence, parsed };
}

function isRange({ essence }: ParsedMediaType): boolean {
  return essence.includes("*");
}

function usualMember(engine: SchemaEngine, declared: MediaType, range: ParsedMediaType | undefined): string {
  if (range?.subtype.startsWith("*+")) return `${range.type.replace("*", "application")}/${range.subtype.slice(2)}`;
  const usual = USUAL_IN_RANGE.get(range?.essence ?? "");
  if (usual !== undefined) return usual;
  if (range !== undefined && range.type !== "*" && range.type !== "application") return `${range.type}/octet-stream`;
  const outline = outlineOf(engine, declared.schema);
  const isFile = outline.keyword("format")?.string === "binary" || outline.keyword("type")?.string === "file";
  if (isFile) return "application/octet-stream";
  const isText = outline.types === undefined
    ? typeof declared.examples[0]?.value === "string"
    : outline.declares("string") && !outline.declares("object") && !outline.declares("array");
  return isText && range?.type !== "application" ? "text/plain" : "application/json";
}

/** The most specific range that covers a type decides its weight (RFC 9110, section 12.5.1). */
function scoreOf(type: ParsedMediaType, accepted: readonly AcceptedRange[]): Score {
  let best = UNMENTIONED;
  for (const [index, { range, weight }] of accepted.entries()) {
    const match = specificity(range, type);
    const closeness = match === 0 ? 0 : match + agreement(range, type);
    if (closeness > best[1]) best = [weight, closeness, -index];
  }
  return best;
}

/** Parameters such as `version=2` only tell entries of one type apart, so they count for less than a step. */
function agreement(range: ParsedMediaType, type: ParsedMediaType): number {
  const asked = [...range.parameters].filter(([name]) => name !== "q" && name !== "charset");
  if (asked.length === 0) return 0;
  return asked.every(([name, value]) => type.parameters.get(name) === value) ? 0.5 : -0.5;
}

function compare(a: Score, b: Score): number {
  return b[0] - a[0] || b[1] - a[1] || b[2] - a[2];
}
