import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { cwd } from "node:process";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { displayName } from "@steadfast/openapi";
import { HandlersError } from "../../mock/handlers/handlers_error.ts";
import { candidatesFor, fileOfPackage, isFile, isLocal } from "./resolve.ts";
import { MODULE_PARAMETERS, translate, type Translation } from "./translate.ts";

interface Module {
  exports: unknown;
}

const IN_PACKAGE = /[/\\]node_modules[/\\]/;

/**
 * Loads a user's module and all that it imports. The runtime's own `import()` would not do: it never forgets a file,
 * Node 20 and a compiled binary cannot strip types, and the binary cannot load a package from outside itself.
 */
export class ModuleLoader {
  readonly #modules = new Map<string, Module>();
  #tried = new Set<string>();

  /** The `file:` URLs that the last load read or looked for, packages aside. */
  get files(): string[] {
    return [...this.#tried].filter((path) => !IN_PACKAGE.test(path)).map((path) => pathToFileURL(path).href);
  }

  /** Runs a module and its local imports afresh, and gives its exports. Packages that have loaded are kept. */
  async load(path: string): Promise<unknown> {
    for (const known of this.#modules.keys()) if (!IN_PACKAGE.test(known)) this.#modules.delete(known);
    this.#tried = new Set([path]);
    if (!isFile(path)) throw new HandlersError("there is no such file");
    return await this.#importFile(path);
  }

  async #import(specifier: string, importer: string): Promise<unknown> {
    if (isBuiltin(specifier)) return this.#require(specifier, importer);
    return await this.#importFile(this.#resolve(specifier, importer));
  }

  /** Loads what a file imports first, so that any of them may use `await` at its top level. */
  async #importFile(path: string): Promise<unknown> {
    const known = this.#modules.get(path);
    if (known !== undefined) return known.exports;
    const translation = read(path);
    const module: Module = { exports: {} };
    this.#modules.set(path, module);
    try {
      for (const specifier of translation.imports) await this.#import(specifier, path);
      await this.#run(path, translation, module, "async ");
      return module.exports;
    } catch (error) {
      this.#modules.delete(path);
      throw error;
    }
  }

  #require(specifier: string, importer: string): unknown {
    if (isBuiltin(specifier)) return createRequire(importer)(specifier);
    const path = this.#resolve(specifier, importer);
    const known = this.#modules.get(path);
    if (known !== undefined) return known.exports;
    const module: Module = { exports: {} };
    this.#modules.set(path, module);
    try {
      this.#run(path, read(path), module, "");
      return module.exports;
    } catch (error) {
      this.#modules.delete(path);
      throw error;
    }
  }

  #run(path: string, { code, isModule }: Translation, module: Module, kind: "async " | ""): unknown {
    const require = (specifier: string): unknown => this.#require(specifier, path);
    const scope = {
      exports: module.exports,
      [MODULE_PARAMETERS.require]: require,
      [MODULE_PARAMETERS.import]: async (specifier: string) => asNamespace(await this.#import(`${specifier}`, path)),
      [MODULE_PARAMETERS.meta]: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
      ...!isModule && { module, require, __filename: path, __dirname: dirname(path) },
    };
    const body = `return (${kind}() => {${code}\n})()`;
    const compiled = parsing(path, () => compileFunction(body, Object.keys(scope), { filename: path }));
    return compiled.apply(module.exports, Object.values(scope));
  }

  #resolve(specifier: string, importer: string): string {
    const lacks = (help?: string): HandlersError =>
      new HandlersError(`\`${nameOf(importer)}\` imports \`${specifier}\`, which cannot be found`, help);
    if (!isLocal(specifier)) {
      const path = /^[a-z]+:/.test(specifier) ? undefined : fileOfPackage(specifier, importer);
      if (path !== undefined) return path;
      throw lacks("import a file, a `node:` module, or a package in `node_modules`; for types, use `import type`");
    }
    for (const candidate of candidatesFor(specifier, importer)) {
      this.#tried.add(candidate);
      if (isFile(candidate)) return candidate;
    }
    throw lacks();
  }
}

function read(path: string): Translation {
  const text = readFileSync(path, "utf8");
  return parsing(path, () => {
    if (!path.endsWith(".json")) return translate(text, path);
    JSON.parse(text);
    return { code: `module.exports = JSON.parse(${JSON.stringify(text)})`, isModule: false, imports: [] };
  });
}

function parsing<T>(path: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [, reason = error.message, place = ""] = /^(.*?) \((\d+:\d+)\)$/s.exec(error.message) ?? [];
    throw new HandlersError(`syntax error at ${nameOf(path)}${place && `:${place}`}: ${reason}`);
  }
}

/** What `import()` gives for CommonJS or JSON has the exports as its default. */
function asNamespace(exports: unknown): unknown {
  return "__esModule" in Object(exports) ? exports : { ...Object(exports), default: exports };
}

function nameOf(path: string): string {
  return displayName(pathToFileURL(path), cwd());
}
