import {
  compilePattern,
  isJsonObject,
  isRepeat,
  type JsonNode,
  type JsonObject,
  type Outline,
  perObject,
} from "@steadfast/json-schema";
import type { RuleContext } from "../rule.ts";
import { hasTooManyParts } from "./parts.ts";
import { isObscured } from "./soundness.ts";
import { enclosingSchemas, isNegated, outlinesAround } from "./surroundings.ts";
import { statedTypes } from "./types.ts";

interface Members {
  readonly names: ReadonlySet<string>;
  readonly patterns: readonly string[];
  /** Whether it is a map, in which any name has a meaning. */
  readonly isMap: boolean;
}

/** A name that is not found in this many schemas gets the benefit of the doubt. */
const MOST_SEARCHED = 20_000;

/** Each variant of a large union asks about the same outline. */
const membersOf = perObject((outline: Outline): Members => {
  const keysUnder = (keyword: string): string[] =>
    outline.nodes.flatMap((node) => node.child(keyword).members().map(({ key }) => key));
  return {
    names: new Set(keysUnder("properties")),
    patterns: keysUnder("patternProperties"),
    isMap: outline.nodes.some(isMap),
  };
});

/** Whether a schema gives a meaning to a member of this name: by name, by pattern, or as an entry of a map. */
export function definesMember(outline: Outline, name: string): boolean {
  const members = membersOf(outline);
  return members.isMap || members.names.has(name) ||
    members.patterns.some((pattern) => compilePattern(pattern)?.test(name) ?? true);
}

function isMap({ value }: JsonNode): boolean {
  if (!isJsonObject(value)) return false;
  const rest = [value.additionalProperties, value.unevaluatedProperties];
  // Beside `properties`, allowing everything else only spells out the default.
  if (value.properties !== undefined) {
    return rest.some((schema) => isJsonObject(schema) && Object.keys(schema).length > 0);
  }
  return value.propertyNames !== undefined || rest.some((schema) => schema === true || isJsonObject(schema));
}

/** Whether a schema requires a name that its own `properties` lack. */
export function requiresOthers({ required, properties }: JsonObject): boolean {
  return Array.isArray(required) &&
    required.some((name) => typeof name === "string" && !(isJsonObject(properties) && Object.hasOwn(properties, name)));
}

/** The entries of a schema's `required` that no schema of the same value defines. */
export function undefinedRequiredNames(schema: JsonNode, context: Pick<RuleContext, "spec" | "follow">): JsonNode[] {
  if (!isJsonObject(schema.value) || !requiresOthers(schema.value) || isNegated(schema)) return [];
  // On another type the whole keyword is out of place.
  if (statedTypes(schema.value)?.includes("object") === false) return [];
  let names = schema.child("required").items().filter(({ string }) =>
    string !== undefined && !schema.descendant(["properties", string]).exists
  );
  // Most often the schema around a variant has the names, which is far cheaper to see than its outline.
  for (const enclosing of enclosingSchemas(schema)) {
    const declared = enclosing.child("properties");
    names = names.filter(({ string = "" }) => !declared.child(string).exists);
  }
  if (names.length === 0 || hasTooManyParts(context.spec.schemas, schema)) return [];
  const outlines = new Set<Outline>();
  let searched = 0;
  for (const outline of outlinesAround(context.spec, schema)) {
    if (isRepeat(outlines, outline)) continue;
    if ((searched += outline.nodes.length) > MOST_SEARCHED) return [];
    names = names.filter(({ string = "" }) => !definesMember(outline, string));
    if (names.length === 0) return [];
  }
  return [...outlines].some((outline) => isObscured(outline, context)) ? [] : names;
}
