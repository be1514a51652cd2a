import assert from "node:assert/strict";
import { byFamily, CATALOGUE, lookUp, namesOf } from "./catalogue.ts";
import { diagnoseSpecProblem } from "./spec_problem.ts";

/** Steady gave each of these codes to faults that are separate rules here. */
const SHARED_CODES = ["E1006", "E1015"];

Deno.test("no code is used twice", () => {
  const keys = CATALOGUE.map(({ code, name }) => SHARED_CODES.includes(code) ? `${code} ${name}` : code);
  assert.deepEqual(keys.filter((key, index) => keys.indexOf(key) !== index), []);
});

Deno.test("no name belongs to two rules, or to a rule and another code", () => {
  const names = CATALOGUE.flatMap((entry) => namesOf(entry).slice(1));
  assert.deepEqual(names.filter((name) => new Set(lookUp(name).map((entry) => entry.rule ?? entry)).size > 1), []);
});

Deno.test("every code is listed in a family and wholly documented", () => {
  assert.deepEqual(byFamily(CATALOGUE).flatMap(([, entries]) => entries), CATALOGUE);
  for (const { code, docs } of CATALOGUE) {
    assert.match(code, /^E\d{4}$/);
    for (const part of ["what", "why", "bad", "good", "fix"]) assert.ok(docs[part].trim(), `${code} lacks ${part}`);
  }
});

Deno.test("what stops the server is in the catalogue under the same name", () => {
  for (const kind of ["unreadable", "version", "reference"]) {
    const { code, name } = diagnoseSpecProblem({ kind, message: "" });
    assert.ok(lookUp(code).some((entry) => entry.name === name), `${code} ${name}`);
  }
});
