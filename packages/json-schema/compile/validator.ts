import { Report } from "../errors/report.ts";
import type { SchemaError } from "../errors/schema_error.ts";
import type { Json } from "../json/value.ts";
import type { CompiledSchema } from "./compiled_schema.ts";
import type { Run, Scope } from "./run.ts";

/** A schema, ready to judge values. */
export interface Validator {
  /** Whether the value is valid. */
  test(value: Json): boolean;
  /** Why the value is invalid, one error for each cause; empty exactly when `test` passes. `maxErrors` defaults to 100. */
  explain(value: Json, maxErrors?: number): SchemaError[];
}

/** Variants are compared by their faults, so a few are collected even when only one is asked for. */
const LEAST_CAPACITY = 20;

/** The validator for a compiled schema, whose dynamic scope begins as `scope`. */
export function validatorFor(schema: CompiledSchema, run: Run, scope: Scope): Validator {
  /** The verdict, or nothing if the call stack ran out: a chain of references can be longer than any stack. */
  function verdict(value: Json, report?: Report): boolean | undefined {
    run.scope = scope;
    try {
      return schema.check(value, report);
    } catch (error) {
      if (error instanceof RangeError && error.message.includes("call stack")) return undefined;
      throw error;
    } finally {
      run.finish();
    }
  }

  return {
    test: (value) => verdict(value) === true,
    explain(value, maxErrors = 100) {
      if (verdict(value) === true) return [];
      const report = new Report(Math.max(maxErrors, LEAST_CAPACITY));
      verdict(value, report);
      const errors = report.errors(Math.max(maxErrors, 1));
      if (errors.length > 0) return errors;
      return [{ keyword: "nesting", path: [], instancePointer: "", at: schema.node, expected: null, found: value }];
    },
  };
}
