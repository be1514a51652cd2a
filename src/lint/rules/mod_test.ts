import assert from "node:assert/strict";
import { SpecError } from "@steadfast/openapi";
import { findingsOf } from "../../../tests/support/lint.ts";
import { diagnoseSpecProblem } from "../../diagnostics/spec_problem.ts";
import { RULES } from "./mod.ts";

const CORRECTNESS = RULES.filter(({ group }) => group === "correctness");
const SETTINGS = { pathPrefix: "/api" };

async function findings(rules, spec) {
  try {
    return await findingsOf(rules, { spec, settings: SETTINGS });
  } catch (error) {
    if (error instanceof SpecError) return error.problems.map(diagnoseSpecProblem);
    throw error;
  }
}

for (const rule of RULES) {
  for (const [code, { docs }] of Object.entries(rule.codes)) {
    Deno.test(`the documented examples of ${code} (${rule.name}) show the fault and its repair`, async () => {
      assert.ok((await findings([rule], docs.bad)).some((finding) => finding.code === code), "bad example passes");
      const remaining = await findings([...new Set([rule, ...CORRECTNESS])], docs.good);
      assert.deepEqual(remaining.map(({ message }) => message), []);
    });
  }
}

Deno.test("no two rules share a name, or a code that is not Steady's", () => {
  const keys = RULES.flatMap(({ name, aliases = [], codes }) => {
    return [name, ...aliases, ...Object.keys(codes).filter((code) => code >= "E1100")];
  });
  assert.deepEqual(keys.filter((key, index) => keys.indexOf(key) !== index), []);
});

Deno.test("of Steady's codes, only the fatal ones are errors", () => {
  const errors = RULES.flatMap(({ codes }) => Object.entries(codes))
    .filter(([code, { severity }]) => code < "E1100" && severity === "error")
    .map(([code]) => code);
  assert.deepEqual([...new Set(errors)].sort(), ["E1001", "E1002", "E1004", "E1006"]);
});
