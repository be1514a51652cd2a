import type { Json } from "@steadfast/json-schema";

/** Where a spec comes from. A `name` is shown in diagnostics, and relative references start from it. */
export type SpecSource =
  | { /** A path or a URL. */ readonly location: string }
  | { readonly bytes: Uint8Array; readonly name: string }
  | { readonly text: string; readonly name: string }
  | { readonly value: Json; readonly name: string };

/** Bounds on what loading may cost. */
export interface LoadLimits {
  /** Bytes in all the files together. */
  readonly specBytes: number;
  /** Files, examples included. */
  readonly specFiles: number;
  /** Values that YAML aliases may add to a file when written out. */
  readonly aliasExpansion: number;
  /** Levels of objects and arrays. */
  readonly nesting: number;
  /** Milliseconds to fetch one file. */
  readonly fetchTimeoutMs: number;
}

/** What is needed of a file system. The `Deno` namespace is one. */
export interface FileSystem {
  /** What a URL names, with symbolic links followed. */
  statSync(url: URL): { isFile: boolean; isDirectory: boolean; isFifo: boolean | null; size: number };
  /** The bytes of a regular file. */
  readFileSync(url: URL): Uint8Array;
  /** Opens a pipe. */
  open(url: URL): Promise<{ readable: AsyncIterable<Uint8Array> }>;
}

/** How to load a spec. */
export interface LoadOptions {
  /** Bounds on what loading may cost. */
  readonly limits: LoadLimits;
  /** Follows references to any URL, not only to the origin of a spec given by URL. */
  readonly allowRemoteRefs?: boolean;
  /** Reads past a repeated YAML key, as is always done in JSON. The last value wins. */
  readonly tolerateDuplicateKeys?: boolean;
  /** Notes where each YAML value stands while reading it, which is quicker if places will be asked for anyway. */
  readonly keepPositions?: boolean;
  /** What relative paths start from, and file names are shown from. By default, that of the process. */
  readonly workingDirectory?: string;
  /** By default `node:fs`, imported when it is first needed. */
  readonly fileSystem?: FileSystem;
  /** Reads `file:` URLs in place of the file system. The message of an error that it throws is shown as the cause. */
  readonly readFile?: (url: URL) => Promise<Uint8Array>;
}
