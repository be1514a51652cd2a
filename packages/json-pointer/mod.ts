/**
 * JSON Pointer (RFC 6901), in its string form and its URI fragment form.
 *
 * ```ts
 * import { evaluate, formatFragment, parsePointer } from "@steadfast/json-pointer";
 *
 * const tokens = parsePointer("/paths/~1pets"); // ["paths", "/pets"]
 * evaluate({ paths: { "/pets": 1 } }, tokens); // 1
 * formatFragment(["a b"]); // "#/a%20b"
 * ```
 *
 * @module
 */
export { evaluate, type Json, type JsonObject, memberOf } from "./evaluate.ts";
export {
  escapeToken,
  formatFragment,
  formatPointer,
  parseFragment,
  parsePointer,
  PointerSyntaxError,
  type Token,
} from "./syntax.ts";
