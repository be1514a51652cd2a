/**
 * Reads Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 into one model of operations, traceable to file, line and column.
 *
 * @module
 */
export type * from "./model/types.ts";
export { fieldAt, fieldOf, grammarOf, VERSIONS } from "./grammar/grammar.ts";
export type { Field, ObjectGrammar, ObjectType, ValueKind } from "./grammar/types.ts";
export { walk, type WalkOptions } from "./grammar/walk.ts";
export { loadSpec } from "./load.ts";
export type { FileSystem, LoadLimits, LoadOptions, SpecSource } from "./options.ts";
export { SpecError, type SpecProblem } from "./problem.ts";
export type { Position } from "./source/lines.ts";
export { locate, writtenAs } from "./source/locate.ts";
export { type DuplicateKey, SourceFile, type Span } from "./source/source_file.ts";
export type { Spec } from "./spec.ts";
export { type FileName, parseFile } from "./source/parse.ts";
export { displayName, isUrl, urlOfPath } from "./read/location.ts";
export type { DeclaredParameter } from "./model/operation.ts";
export { swaggerRequestBody, swaggerResponseContent } from "./model/swagger.ts";
