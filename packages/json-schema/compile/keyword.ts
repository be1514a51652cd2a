import type { Report } from "../errors/report.ts";
import type { JsonNode } from "../json/node.ts";
import { isJsonObject, type Json } from "../json/value.ts";
import type { Plan } from "./check.ts";
import type { CompiledSchema } from "./compiled_schema.ts";
import type { SchemaReader } from "./reader.ts";
import type { Run } from "./run.ts";

/** One schema, as its keywords see it while they compile. */
export interface Site {
  readonly schema: JsonNode;
  readonly reader: SchemaReader;
  readonly run: Run;
  /** Another keyword of the schema, if it is there and in force. */
  sibling(name: string): JsonNode | undefined;
  /** Compiles a schema for a member or an item of the value. */
  forChild(schema: JsonNode): CompiledSchema;
  /** Compiles a schema that the value itself must satisfy. */
  inPlace(schema: JsonNode): CompiledSchema;
  /** Compiles a schema that asks a question about the value, to which direction makes no difference. */
  asCondition(schema: JsonNode): CompiledSchema;
  /** Whether a property may be absent though required: it is read-only in a request, or write-only in a response. */
  excuses(name: string): boolean;
}

/** The meaning of one keyword. One that can bring a value to a schema a second time puts its check in a `guard`. */
export interface Keyword {
  readonly name: string;
  /** Set when it needs to know what the other keywords evaluated. */
  readonly readsEvaluated?: true;
  /** Gives nothing when the keyword is malformed or asks for nothing. */
  compile(at: JsonNode, site: Site): Plan | undefined;
}

/** Reports a fault, if there is a report, and gives the verdict. */
export type Fail = (found: Json, report: Report | undefined, property?: string) => false;

/** The way in which the keyword at `at` fails. */
export function failure(at: JsonNode, expected: Json = at.value ?? null, keyword: string = at.key): Fail {
  return (found, report, property) => {
    report?.add({ keyword, at, expected, found, ...(property !== undefined && { property }) });
    return false;
  };
}

/** The value of a keyword that counts something, if it is well formed. */
export function countAt(at: JsonNode | undefined): number | undefined {
  const count = at?.number;
  return count !== undefined && count >= 0 ? count : undefined;
}

/** Whether a node holds something that can be a schema. */
export function isSchema({ value }: JsonNode): boolean {
  return typeof value === "boolean" || isJsonObject(value);
}
