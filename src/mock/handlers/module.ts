import type { Operation, Spec } from "@steadfast/openapi";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { quoteList } from "../../diagnostics/wording.ts";
import { HandlersError } from "./handlers_error.ts";

/** The user's functions are not trusted to have their declared types. */
export type UserFunction = (...parameters: unknown[]) => unknown;

/** What a module of handlers holds, once its shape has been checked. */
export interface CheckedModule {
  readonly handlers: ReadonlyMap<string, UserFunction>;
  readonly middleware: readonly UserFunction[];
  readonly scenarios: ReadonlyMap<string, UserFunction>;
}

/** A spec, and the prefix that it is served under. */
interface Served {
  readonly prefix: string;
  readonly spec: Spec;
}

const PARTS = ["handlers", "middleware", "scenarios"];
const SHAPE = "write `export const handlers = { getPet(context) { ... } }`, and likewise `middleware` and `scenarios`";

/** Reads a module's exports. Throws `HandlersError` for any of the wrong shape. */
export function checkModule(exports: unknown): CheckedModule {
  const { default: fallback, ...named } = membersOf(exports, "the module");
  const grouped = fallback === undefined ? {} : membersOf(fallback, "the default export");
  // Other named exports may be helpers, unless they are nearly one of the parts.
  const stray = Object.keys(grouped).find((name) => !PARTS.includes(name)) ??
    Object.keys(named).find((name) => !PARTS.includes(name) && isSlipFor(name, named));
  if (stray !== undefined) throw new HandlersError(`unknown export \`${stray}\``, didYouMean(stray, PARTS) ?? SHAPE);
  const { handlers, middleware, scenarios } = { ...grouped, ...named };
  if ([handlers, middleware, scenarios].every((part) => part === undefined)) {
    throw new HandlersError(`the module exports none of ${quoteList(PARTS)}`, SHAPE);
  }
  return {
    handlers: functionsIn(handlers, "handlers"),
    middleware: [middleware ?? []].flat().map((one, index) => asFunction(one, `middleware[${index}]`, undefined)),
    scenarios: functionsIn(scenarios, "scenarios"),
  };
}

/** The keys by which a handler may name an operation. */
export function keysOf({ operationId, name, method, path }: Operation, prefix: string): string[] {
  return [...operationId === undefined ? [] : [operationId], name, ...prefix ? [`${method} ${prefix}${path}`] : []];
}

/** Throws `HandlersError` unless each handler names an operation, and no operation has two. */
export function checkKeys({ handlers }: CheckedModule, specs: readonly Served[]): void {
  const keys = specs.flatMap(({ prefix, spec }) => spec.operations.map((operation) => keysOf(operation, prefix)));
  const known = new Set(keys.flat());
  for (const key of handlers.keys()) {
    if (known.has(key)) continue;
    const alike = [...known].find((candidate) => withoutNames(candidate) === withoutNames(key));
    const help = alike === undefined ? didYouMean(key, known) : `did you mean \`${alike}\`?`;
    const usage = "use an `operationId`, or a method and a path as the spec writes it, as in `GET /pets/{id}`";
    throw new HandlersError(`the handler \`${key}\` names no operation`, help ?? usage);
  }
  const twice = keys.map((own) => own.filter((key) => handlers.has(key))).find((used) => new Set(used).size > 1);
  if (twice !== undefined) throw new HandlersError(`${quoteList(twice)} name the same operation`, "keep one of them");
}

/** `GET /pets/{id}`, `get /pets/{petId}` and `GET /pets/:id` are meant alike. */
function withoutNames(key: string): string {
  return key.toLowerCase().replace(/\{[^}]*\}|(?<=\/):\w+/g, "{}");
}

function isSlipFor(name: string, named: object): boolean {
  return didYouMean(name, PARTS.filter((part) => !(part in named))) !== undefined;
}

function membersOf(value: unknown, subject: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new HandlersError(`${subject} must be an object`, SHAPE);
}

function functionsIn(part: unknown, name: string): Map<string, UserFunction> {
  const members = Object.entries(part === undefined ? {} : membersOf(part, `\`${name}\``));
  return new Map(members.map(([key, member]) => [key, asFunction(member, `${name}[${JSON.stringify(key)}]`, part)]));
}

function asFunction(value: unknown, name: string, owner: unknown): UserFunction {
  if (typeof value !== "function") throw new HandlersError(`\`${name}\` must be a function`);
  return (...parameters) => value.apply(owner, parameters);
}
