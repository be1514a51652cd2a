import { evaluate, memberOf, parsePointer, PointerSyntaxError } from "@steadfast/json-pointer";
import {
  getMember,
  isJsonObject,
  type Json,
  jsonEqual,
  type JsonObject,
  LimitError,
  type Outline,
  parseJson,
  previewJson,
  setMember,
  stringifyJson,
} from "@steadfast/json-schema";
import type { Limits } from "../../limits.ts";
import { Refusal } from "./refusal.ts";

/** RFC 5789, section 2.2: a patch that is malformed, and one that does not go with the item as it is. */
const MALFORMED = [400, 422];
const CONFLICTING = [409, 422, 400];

/**
 * RFC 7396. A null removes a member, unless the schema requires it; where `keepsNulls`, as in plain JSON, it is a value
 * wherever the schema allows one.
 */
export function mergePatch(
  target: Json | undefined,
  patch: JsonObject,
  outline: Outline,
  keepsNulls: boolean,
): JsonObject {
  const merged = isJsonObject(target) ? { ...target } : {};
  for (const [name, value] of Object.entries(patch)) {
    const member = outline.member(name);
    if (isJsonObject(value)) setMember(merged, name, mergePatch(getMember(merged, name), value, member, keepsNulls));
    else if (value !== null) {
      // What the item cannot hold leaves it as it was, which is nearer the truth than something made up.
      if (Array.isArray(value) || member.accepts(value, "response")) setMember(merged, name, value);
    } else if ((keepsNulls || outline.requires(name)) && member.declares("null")) setMember(merged, name, null);
    else if (!outline.requires(name)) delete merged[name];
  }
  return merged;
}

/** RFC 6902, on a copy. Throws `Refusal`. */
export function jsonPatch(target: JsonObject, patch: Json | undefined, limits: Limits): Json {
  if (!Array.isArray(patch)) throw new Refusal(MALFORMED, "a JSON Patch must be a list of operations");
  const document = new Patched(target, limits);
  for (const [index, operation] of patch.entries()) {
    try {
      document.apply(isJsonObject(operation) ? operation : {});
    } catch (error) {
      const isMalformed = error instanceof PointerSyntaxError || error instanceof LimitError;
      if (!isMalformed && !(error instanceof Refusal)) throw error;
      throw new Refusal(isMalformed ? MALFORMED : error.statuses, `operation ${index} of the patch: ${error.message}`);
    }
  }
  return document.value;
}

class Patched {
  /** The item stands under a name, so that the empty pointer needs no case of its own. */
  readonly #holder: JsonObject;
  readonly #limits: Limits;
  #copiedBytes = 0;

  constructor(target: JsonObject, limits: Limits) {
    this.#holder = { root: structuredClone(target) };
    this.#limits = limits;
  }

  get value(): Json {
    return this.#holder.root ?? null;
  }

  apply({ op, path, from, value }: JsonObject): void {
    const tokens = tokensOf("path", path);
    if (op === "remove") return void this.#remove(tokens);
    if (op === "copy") return this.#add(tokens, this.#get(tokensOf("from", from)));
    if (op === "move") return this.#add(tokens, this.#remove(tokensOf("from", from)));
    if (op !== "add" && op !== "replace" && op !== "test") {
      throw new Refusal(MALFORMED, `there is no \`op\` ${previewJson(op ?? null)}`);
    }
    if (value === undefined) throw new Refusal(MALFORMED, "`value` is missing");
    if (op === "replace") this.#remove(tokens);
    if (op !== "test") this.#add(tokens, value);
    else if (!jsonEqual(this.#get(tokens), value)) throw new Refusal(CONFLICTING, "the test fails");
  }

  #get(tokens: readonly string[]): Json {
    const value = evaluate(this.#holder, tokens);
    if (value === undefined) throw new Refusal(CONFLICTING, "the item has nothing at that path");
    return value;
  }

  #remove(tokens: readonly string[]): Json {
    const value = this.#get(tokens);
    const [parent, last] = [this.#get(tokens.slice(0, -1)), tokens.at(-1) ?? ""];
    if (Array.isArray(parent)) parent.splice(Number(last), 1);
    else if (isJsonObject(parent)) delete parent[last];
    return value;
  }

  /** Copying can double an item, or deepen it, with each operation. */
  #add(tokens: readonly string[], original: Json): void {
    const { bodyBytes, nesting } = this.#limits;
    const text = stringifyJson(original);
    if ((this.#copiedBytes += text.length) > bodyBytes) throw new LimitError("bodyBytes", bodyBytes);
    const value = parseJson(text, { nesting: nesting - tokens.length + 1 });
    const [parent, last] = [this.#get(tokens.slice(0, -1)), tokens.at(-1) ?? ""];
    if (isJsonObject(parent)) return setMember(parent, last, value);
    if (!Array.isArray(parent)) throw new Refusal(CONFLICTING, "the item has no object or list at that path");
    if (last === "-" || last === String(parent.length)) parent.push(value);
    else if (memberOf(parent, last) !== undefined) parent.splice(Number(last), 0, value);
    else throw new Refusal(CONFLICTING, "the list has no such index");
  }
}

function tokensOf(name: string, pointer: Json | undefined): string[] {
  if (typeof pointer !== "string") throw new Refusal(MALFORMED, `\`${name}\` must be a JSON Pointer`);
  return ["root", ...parsePointer(pointer)];
}
