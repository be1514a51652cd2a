import { parse } from "es-module-lexer/js";
import { transform } from "sucrase";

/** A file as the body of a function. Every line keeps its number, so a stack trace points into the file as written. */
export interface Translation {
  readonly code: string;
  /** Whether it was written with `import` and `export`. If not, it is CommonJS. */
  readonly isModule: boolean;
  /** What its `import` and `export ... from` statements name. */
  readonly imports: readonly string[];
}

/** The parameters through which a translated module reaches other modules and `import.meta`. */
export const MODULE_PARAMETERS = { require: "__require", import: "__import", meta: "__meta" } as const;

/** Strips a file's types, and turns its imports and exports into calls and assignments. Throws `SyntaxError`. */
export function translate(text: string, path: string): Translation {
  const source = text.replace(/^\ufeff?(?:#!.*)?/, "");
  const transforms = /\.[cm]?ts$/.test(path) ? ["typescript" as const] : [];
  // A package's CommonJS may be large, and is run as it is.
  if (transforms.length === 0 && !/\b(?:import|export)\b/.test(source)) {
    return { code: source, isModule: false, imports: [] };
  }
  let { code } = transform(source, { transforms, disableESTransforms: true });
  const [uses, , , hasModuleSyntax] = parse(code);
  for (const { type, importStart, importEnd } of uses.toSorted((a, b) => b.importStart - a.importStart)) {
    const before = code.slice(0, importStart);
    if (type === "import-meta") code = before + MODULE_PARAMETERS.meta + code.slice(importEnd);
    if (type === "dynamic") code = before + MODULE_PARAMETERS.import + code.slice(importStart + "import".length);
  }
  if (!hasModuleSyntax) return { code, isModule: false, imports: [] };

  const imports = uses.flatMap((use) => use.type === "static" || use.type === "reexport-star" ? [use.specifier] : []);
  ({ code } = transform(code, { transforms: ["imports"], disableESTransforms: true }));
  // The module may have a `require` of its own, from `createRequire`.
  for (const specifier of imports) {
    code = code.replace(`require('${specifier}')`, () => `${MODULE_PARAMETERS.require}('${specifier}')`);
  }
  return { code, isModule: true, imports };
}
