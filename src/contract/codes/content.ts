import { contentNote } from "../../diagnostics/define_code.ts";
import type { CodeEntry } from "../../diagnostics/diagnostic.ts";

/** An entry for a constraint that an SDK's types cannot express. */
function note(code: string, name: string, what: string, rule: string, bad: string, good: string): CodeEntry {
  return contentNote(code, name, {
    what,
    why: "The caller chooses the value and an SDK only passes it on, so the request is served. A real server may " +
      "refuse it.",
    bad: `# spec: ${rule}\n${bad}`,
    good,
    fix: "Use a value that meets the constraint, or relax the constraint.",
  });
}

export const wrongFormat: CodeEntry = note(
  "E4001",
  "wrong-format",
  "A value is not of its `format`.",
  "format: date",
  '"2023-02-30"',
  '"2023-02-28"',
);

export const patternMismatch: CodeEntry = note(
  "E4002",
  "pattern-mismatch",
  "A string does not match its `pattern`.",
  "pattern: ^[a-z]+$",
  '"Rex"',
  '"rex"',
);

export const stringLength: CodeEntry = note(
  "E4003",
  "string-length",
  "A string is shorter than `minLength` or longer than `maxLength`, counted in code points.",
  "minLength: 2",
  '"a"',
  '"ab"',
);

export const numberRange: CodeEntry = note(
  "E4004",
  "number-range",
  "A number lies outside its bounds.",
  "maximum: 100",
  "250",
  "100",
);

export const arrayLength: CodeEntry = note(
  "E4005",
  "array-length",
  "An array has fewer items than `minItems` or more than `maxItems`.",
  "minItems: 1",
  "[]",
  '["old"]',
);

export const notAMultiple: CodeEntry = note(
  "E4007",
  "not-a-multiple",
  "A number is no multiple of its `multipleOf`.",
  "multipleOf: 0.01",
  "19.999",
  "19.99",
);

export const duplicateItems: CodeEntry = note(
  "E4008",
  "duplicate-items",
  "An array with `uniqueItems` holds a value twice.",
  "uniqueItems: true",
  "[1, 1]",
  "[1, 2]",
);

export const propertyCount: CodeEntry = note(
  "E4009",
  "property-count",
  "An object has fewer properties than `minProperties` or more than `maxProperties`.",
  "minProperties: 1",
  "{}",
  '{"name": "Rex"}',
);

export const containedItems: CodeEntry = note(
  "E4010",
  "contained-items",
  "Too few or too many items of an array match its `contains`.",
  "contains: {const: admin}",
  '["guest"]',
  '["guest", "admin"]',
);
