import assert from "node:assert/strict";
import { locate } from "@steadfast/openapi";
import { findingsOf } from "../../../../tests/support/lint.ts";
import { duplicateKeys } from "./duplicate_keys.ts";

const specWith = (members) => `{ "openapi": "3.1.0",\n${members} }`;

Deno.test("duplicate-keys points at the second key, and offers a fix only for equal values", async () => {
  const findings = await findingsOf([duplicateKeys], specWith('"x-a": 1,\n"x-a": 2,\n"x-b": { "c": [], "c": [] }'));
  const summary = findings.map(({ message, primary, fix }) => {
    const { file, start } = locate(primary.at);
    return [message, file.positionAt(start).line, fix !== undefined];
  });
  assert.deepEqual(summary, [
    ["key `x-a` is written twice in one object", 3, false],
    ["key `c` is written twice in one object", 4, true],
  ]);
});

Deno.test("duplicate-keys sees through escapes, and into referenced files", async () => {
  const findings = await findingsOf([duplicateKeys], {
    spec: "components: { schemas: { Pet: { $ref: pet.json } } }",
    files: { "pet.json": '{ "type": "object", "t\\u0079pe": "string" }' },
  });
  assert.deepEqual(findings.map(({ primary }) => locate(primary.at).file.name), ["pet.json"]);
});

Deno.test("duplicate-keys accepts one key in different objects, and inside a string", async () => {
  const members = '"x-a": [{ "b": 1 }, { "b": 1 }], "x-c": "\\"x-a\\": 1"';
  assert.deepEqual(await findingsOf([duplicateKeys], specWith(members)), []);
});

Deno.test("duplicate-keys heeds x-lint-ignore in the object that has them", async () => {
  const members = '"x-a": { "x-lint-ignore": "duplicate-keys", "b": 1, "b": 2 }';
  assert.deepEqual(await findingsOf([duplicateKeys], specWith(members)), []);
});
