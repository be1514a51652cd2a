import { isJsonObject, type JsonDocument, type JsonNode, type JsonObject, Registry } from "@steadfast/json-schema";
import { fieldAt } from "../grammar/grammar.ts";
import type { Field, ObjectType } from "../grammar/types.ts";
import { walk } from "../grammar/walk.ts";
import type { SpecVersion } from "../model/types.ts";
import type { LoadOptions } from "../options.ts";
import { SpecError, type SpecProblem } from "../problem.ts";
import { bytesOfDataUrl } from "../read/data_url.ts";
import { ReadError } from "../read/read_error.ts";
import type { Fetched, Reader } from "../read/reader.ts";
import { parseFile } from "../source/parse.ts";
import type { SourceFile } from "../source/source_file.ts";
import { brokenReference, unreadFile } from "./broken.ts";
import { outermostSchemas } from "./outermost_schemas.ts";

/** A reference that did not resolve when it was met. A file that is read later may mend it. */
interface Unresolved {
  readonly from: JsonNode;
  readonly reference: string;
  readonly expected: Field;
  /** Set for a name that may be a URI. One that leads nowhere is the linter's to report, and stops nothing. */
  readonly isOptional: boolean;
}

/** Where a file came from, and what the first reference to the whole of it took it for. */
interface Origin {
  readonly location: URL;
  readonly type: ObjectType | undefined;
}

const READS_AT_ONCE = 8;

/** Finds the references of a spec by walking it, and loads the files that they name. */
export class Linker {
  readonly registry: Registry;
  readonly root: JsonNode;
  readonly files: SourceFile[] = [];
  readonly brokenReferences: SpecProblem[] = [];
  readonly unreadExamples: SpecProblem[] = [];
  /** The bytes of each Example Object's `externalValue`. */
  readonly externalExamples = new Map<JsonObject, Uint8Array<ArrayBuffer>>();
  referenceCount = 0;

  readonly #version: SpecVersion;
  readonly #reader: Reader;
  readonly #options: LoadOptions;
  readonly #origins = new Map<JsonDocument, Origin>();
  readonly #seen = new Set<JsonObject>();
  /** The objects whose `$ref` stands for a whole map or list. */
  readonly #collections = new Set<JsonNode["value"]>();
  readonly #attempted = new Set<string>();
  readonly #readErrors = new Map<string, ReadError>();
  readonly #examplesToRead: JsonNode[] = [];
  #unresolved: Unresolved[] = [];

  constructor(entry: SourceFile, location: URL, version: SpecVersion, reader: Reader, options: LoadOptions) {
    this.#version = version;
    this.#reader = reader;
    this.#options = options;
    this.registry = new Registry({
      identifiers: version >= "3.1",
      findSchemas: (root) => outermostSchemas(root, version, this.#origins.get(root.document)?.type),
      leadsOn: (node) => this.#collections.has(node.value) || isWholeSection(node, version),
    });
    this.root = this.#add(entry, { location, type: "Document" }, location.href);
  }

  /** @throws {SpecError} past a limit on all the files together. */
  async link(): Promise<void> {
    this.#walk(this.root, { type: "Document" });
    while (this.#unresolved.length > 0 && await this.#readMissingFiles()) {
      for (const item of this.#unresolved.splice(0)) {
        const target = this.#resolve(item);
        if (target !== undefined) this.#walk(target, item.expected);
      }
    }
    for (const item of this.#unresolved) if (!item.isOptional) this.#report(item);
    await this.#readExamples();
    this.#seen.clear();
  }

  #add(file: SourceFile, origin: Origin, knownAs: string): JsonNode {
    this.files.push(file);
    this.#origins.set(file, origin);
    const self = this.#version === "3.2" && isJsonObject(file.value) ? file.value.$self : undefined;
    // The second name is its base, so that one goes last.
    const root = this.registry.add(file, knownAs);
    if (typeof self !== "string" || !URL.canParse(self, origin.location)) return root;
    return this.registry.add(file, new URL(self, origin.location).href);
  }

  #walk(start: JsonNode, { type, many }: Field): void {
    walk(start, {
      version: this.#version,
      type,
      many,
      seen: this.#seen,
      resolve: (from, reference, type) => {
        this.referenceCount++;
        const resolution = this.registry.resolve(from, reference);
        if (resolution.kind === "found") return resolution.node;
        this.#unresolved.push({ from, reference, expected: { type }, isOptional: false });
        return undefined;
      },
      resolveCollection: (from, reference, expected) => {
        this.referenceCount++;
        this.#collections.add(from.value);
        return this.#resolve({ from, reference, expected, isOptional: false });
      },
      resolveMapping: (from, name) => this.#resolveName(from, name, "Schema", "schemas"),
      enter: (type, node) => {
        if (type === "Example" && node.child("externalValue").string !== undefined) this.#examplesToRead.push(node);
        if (type !== "SecurityRequirement" || this.#version !== "3.2") return;
        for (const { key } of node.members()) this.#resolveName(node, key, "SecurityScheme", "securitySchemes");
      },
    });
  }

  /** A discriminator's mapping, and from 3.2 on a security requirement, holds a component's name or else a URI. */
  #resolveName(from: JsonNode, name: string, type: ObjectType, section: string): JsonNode | undefined {
    if (!/[./#]/.test(name) || this.root.descendant(["components", section, name]).exists) return undefined;
    return this.#resolve({ from, reference: name, expected: { type }, isOptional: true });
  }

  #resolve(item: Unresolved): JsonNode | undefined {
    const resolution = this.registry.resolve(item.from, item.reference);
    if (resolution.kind === "found") return resolution.node;
    this.#unresolved.push(item);
    return undefined;
  }

  /** Gives whether there was any to try. */
  async #readMissingFiles(): Promise<boolean> {
    const wanted = this.#unresolved.flatMap((item) => {
      const resolution = this.registry.resolve(item.from, item.reference);
      if (resolution.kind !== "no-document") return [];
      const { url, referrer } = this.#whereToRead(item.from, item.reference, resolution.uri);
      if (this.#attempted.has(url.href) || this.#reader.refusalOf(url, referrer) !== undefined) return [];
      this.#attempted.add(url.href);
      return [{ item, url, referrer, uri: resolution.uri }];
    });
    for (let start = 0; start < wanted.length; start += READS_AT_ONCE) {
      const batch = wanted.slice(start, start + READS_AT_ONCE);
      const results = await Promise.all(batch.map(async (want) => ({ ...want, fetched: await this.#read(want) })));
      for (const { item, url, uri, fetched } of results) {
        if (fetched instanceof ReadError) this.#readErrors.set(url.href, fetched);
        else await this.#parse(fetched, url, uri, item);
      }
    }
    return wanted.length > 0;
  }

  /**
   * `$self` and `$id` give a file the address at which it is published. Where that may not be fetched, a relative
   * reference is looked for beside the file that holds it.
   */
  #whereToRead(from: JsonNode, reference: string, uri: string): { url: URL; referrer: URL } {
    const referrer = this.#origins.get(from.document)?.location ?? new URL(from.document.uri);
    const isRefused = this.#reader.refusalOf(new URL(uri), referrer) !== undefined;
    const isRelative = !/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(reference.trim());
    const url = isRefused && isRelative ? new URL(reference, referrer) : new URL(uri);
    url.hash = "";
    return { url, referrer };
  }

  async #read({ url, referrer }: { url: URL; referrer: URL }): Promise<Fetched | ReadError> {
    try {
      return await this.#reader.read(url, referrer);
    } catch (error) {
      if (error instanceof ReadError) return error;
      throw error instanceof SpecError ? new SpecError(error.problems, this.files) : error;
    }
  }

  async #parse({ bytes, location }: Fetched, url: URL, uri: string, item: Unresolved): Promise<void> {
    try {
      const file = await parseFile(bytes, { uri: url.href, name: this.#reader.nameOf(url) }, this.#options);
      const type = /#./.test(item.reference) || item.expected.many ? undefined : item.expected.type;
      this.#add(file, { location, type }, location.href === url.href ? uri : location.href);
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      const related = { at: item.isOptional ? item.from : item.from.child("$ref"), label: "the file is named here" };
      this.brokenReferences.push(...error.problems.map((problem) => ({ related, ...problem })));
    }
  }

  #report({ from, reference }: Unresolved): void {
    const resolution = this.registry.resolve(from, reference);
    if (resolution.kind === "found") return;
    if (resolution.kind !== "no-document") {
      this.brokenReferences.push(brokenReference(from, reference, resolution));
      return;
    }
    const { url, referrer } = this.#whereToRead(from, reference, resolution.uri);
    const error = this.#reader.refusalOf(url, referrer) ?? this.#readErrors.get(url.href);
    // Without one the file could not be parsed, which has been reported at the fault itself.
    if (error !== undefined) {
      this.brokenReferences.push(unreadFile(from.child("$ref"), this.#reader.nameOf(url), error));
    }
  }

  async #readExamples(): Promise<void> {
    const results = new Map<string, Fetched | ReadError>();
    for (const example of this.#examplesToRead) {
      const at = example.child("externalValue");
      const [reference, base] = [at.string ?? "", this.registry.resourceOf(example).uri];
      const inline = bytesOfDataUrl(reference);
      if (inline !== undefined && isJsonObject(example.value)) {
        this.externalExamples.set(example.value, inline);
        continue;
      }
      if (!URL.canParse(reference, base)) {
        this.unreadExamples.push(unreadFile(at, reference, new ReadError("it is not a URL")));
        continue;
      }
      const want = this.#whereToRead(example, reference, new URL(reference, base).href);
      const result = this.#reader.refusalOf(want.url, want.referrer) ?? results.get(want.url.href) ??
        await this.#read(want).catch(asReadError);
      results.set(want.url.href, result);
      if (result instanceof ReadError) this.unreadExamples.push(unreadFile(at, this.#reader.nameOf(want.url), result));
      else if (isJsonObject(example.value)) this.externalExamples.set(example.value, new Uint8Array(result.bytes));
    }
  }
}

/** Whether a node is one of the maps at the top of a document, such as `paths` or `components.schemas`. */
function isWholeSection(node: JsonNode, version: SpecVersion): boolean {
  const { type, many } = fieldAt(node, version) ?? {};
  return type === "Components" || type === "Paths" || (many === "map" && node.tokens.length <= 2);
}

/** An example that would pass a limit is left out, like any other that cannot be read. */
function asReadError(error: unknown): ReadError {
  if (error instanceof SpecError) return new ReadError(error.message);
  throw error;
}
