import type { Operation, Spec } from "@steadfast/openapi";
import { didYouMean } from "../diagnostics/suggest.ts";
import { VerifyOptionError, type VerifyOptions } from "./options.ts";

/**
 * The operations that the filters choose. Throws `VerifyOptionError` for a filter that matches none, since a misspelt
 * exclusion would send the very requests that it was meant to prevent.
 */
export function selectOperations({ operations }: Spec, options: VerifyOptions): Operation[] {
  const { tag: tags = [], excludeTag = [], path: paths = [], excludePath = [], skipDeprecated = false } = options;
  const tagged = (tag: string): Operation[] => {
    const found = operations.filter(({ tags }) => tags.includes(tag));
    if (found.length > 0) return found;
    const known = new Set(operations.flatMap(({ tags }) => tags));
    throw new VerifyOptionError(`no operation has the tag \`${tag}\``, didYouMean(tag, known));
  };
  const under = (glob: string): Operation[] => operationsUnder(glob, operations);
  const wanted = [tags.flatMap(tagged), paths.flatMap(under)].filter(({ length }) => length > 0)
    .map((found) => new Set(found));
  const unwanted = new Set([...excludeTag.flatMap(tagged), ...excludePath.flatMap(under)]);
  return operations.filter((operation) =>
    wanted.every((found) => found.has(operation)) && !unwanted.has(operation) &&
    !(skipDeprecated && operation.deprecated)
  );
}

/** The POSTs that the user vouches for, although they create nothing. Throws `VerifyOptionError`. */
export function allowedPosts({ operations }: Spec, { allowPost = [], write }: VerifyOptions): Set<Operation> {
  if (allowPost.length > 0 && !write) throw new VerifyOptionError("`--allow-post` needs `--write`");
  return new Set(
    allowPost.flatMap((glob) => operationsUnder(glob, operations)).filter(({ method }) => method === "POST"),
  );
}

function operationsUnder(glob: string, operations: readonly Operation[]): Operation[] {
  const pattern = patternOf(glob);
  const found = operations.filter(({ path }) => pattern.test(path));
  if (found.length > 0) return found;
  const help = didYouMean(glob, operations.map(({ path }) => path)) ?? "write paths as the spec does, without a base";
  throw new VerifyOptionError(`no path of the spec matches \`${glob}\``, help);
}

function patternOf(glob: string): RegExp {
  const source = glob.replace(/\/$/, "").replace(/\*+|[^\w/]/g, (mark) => {
    return mark === "*" ? "[^/]*" : mark.startsWith("*") ? ".*" : `\\${mark}`;
  });
  return new RegExp(`^${source}(?:$|[/?#])`);
}

/** Throws `VerifyOptionError` for a value that no parameter of the spec would take. */
export function checkParams({ operations }: Spec, { param: params = {} }: VerifyOptions): void {
  if (Object.keys(params).length === 0) return;
  const known = new Set(operations.flatMap(({ operationId, path, parameters }) => {
    const variables = [...path.matchAll(/\{([^{}]*)\}/g)].map(([, name = ""]) => name);
    return [...parameters.map(({ name }) => name), ...variables].flatMap((name) => [name, `${operationId}.${name}`]);
  }));
  const unknown = Object.keys(params).find((name) => !known.has(name));
  if (unknown === undefined) return;
  throw new VerifyOptionError(`no operation has a parameter \`${unknown}\``, didYouMean(unknown, known));
}
