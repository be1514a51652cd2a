import assert from "node:assert/strict";
import { matcherOf } from "./globs.ts";

const PATHS = ["/pets", "/pets/1", "/pets/{id}", "/pets/1/toys", "/petsitters", "/a.json", "/axjson"];

Deno.test("one star stays within a segment, two do not, and all else is literal", () => {
  const chosen = (...globs) => PATHS.filter(matcherOf(globs));
  assert.deepEqual(chosen("/pets/*"), ["/pets/1", "/pets/{id}"]);
  assert.deepEqual(chosen("/pets/**"), ["/pets", "/pets/1", "/pets/{id}", "/pets/1/toys"]);
  assert.deepEqual(chosen("/pets*"), ["/pets", "/petsitters"]);
  assert.deepEqual(chosen("**/toys", "/a.json", "/pets/{id}"), ["/pets/{id}", "/pets/1/toys", "/a.json"]);
  assert.deepEqual(chosen("/**"), PATHS);
  assert.deepEqual(chosen(), []);
});
