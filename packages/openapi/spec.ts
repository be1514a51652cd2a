import type { JsonNode, SchemaEngine } from "@steadfast/json-schema";
import type { Operation, SpecVersion } from "./model/types.ts";
import type { SpecProblem } from "./problem.ts";
import type { SourceFile } from "./source/source_file.ts";

/** A loaded spec: its files as written, and one model of its operations. */
export interface Spec {
  /** The minor version that it is read as. */
  readonly version: SpecVersion;
  /** The root of the entry file. */
  readonly root: JsonNode;
  /** `info.title`, or a stand-in. */
  readonly title: string;
  /** `info.version` as written, even where that is a number such as `1.0`; or a stand-in. */
  readonly apiVersion: string;
  /** The entry file, then those that references led to. */
  readonly files: readonly SourceFile[];
  /** The URL of everything that was read or looked for, examples included: what to watch for changes. */
  readonly dependencies: readonly string[];
  /** Validates against its schemas, asserting formats. */
  readonly schemas: SchemaEngine;
  /** One for each `$ref` that leads nowhere, and for each file that one names and that cannot be parsed. */
  readonly brokenReferences: readonly SpecProblem[];
  /** One for each `externalValue` that could not be read. Such an example is left out of the model. */
  readonly unreadExamples: readonly SpecProblem[];
  /** How many `$ref`s it has, in all its files. */
  readonly referenceCount: number;
  /**
   * Server URLs, each with its variables at their defaults and then at their other `enum` values. In Swagger 2.0, made
   * from `schemes`, `host` and `basePath`.
   */
  readonly servers: readonly string[];
  /** Those under `paths`, in declared order. */
  readonly operations: readonly Operation[];
  /** Goes along `$ref`s to the end. A broken or looping one gives a node that does not exist. */
  follow(node: JsonNode): JsonNode;
  /** The bytes that an Example Object's `externalValue` names, if they could be read. */
  externalExample(example: JsonNode): Uint8Array | undefined;
}
