import type { SchemaEngine } from "@steadfast/json-schema";
import type { Limits } from "../limits.ts";
import { blameRequestValue } from "./blame/request_value.ts";
import type { Inspected } from "./blame/subject.ts";
import { Findings } from "./findings.ts";
import type { CheckOptions } from "./options.ts";

/** The check of one request while it is under way: its settings, and what it has found so far. */
export class RequestCheck {
  readonly engine: SchemaEngine;
  readonly options: CheckOptions;
  readonly limits: Limits;
  readonly findings: Findings;

  constructor(engine: SchemaEngine, options: CheckOptions, limits: Limits) {
    this.engine = engine;
    this.options = options;
    this.limits = limits;
    this.findings = new Findings(limits.diagnostics);
  }

  /** Holds a decoded value to its schema. */
  inspect(inspected: Inspected): void {
    blameRequestValue(this.engine, inspected, this.options.strictOneOf, this.findings);
  }
}
