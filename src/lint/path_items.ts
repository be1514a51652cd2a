import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { grammarOf, type SpecVersion } from "@steadfast/openapi";
import { isMisspelt } from "./misspelling.ts";
import type { RuleContext } from "./rule.ts";

/** An entry of a `parameters` list that has a name and a location. */
export interface ListedParameter {
  /** Its place in the list, where it may be a reference. */
  readonly entry: JsonNode;
  /** The Parameter Object. */
  readonly node: JsonNode;
  readonly name: string;
  readonly in: string;
  /** Equal for two parameters when one repeats or overrides the other. */
  readonly identity: string;
}

/** The members of `paths`, of `responses` or of a callback, less the extensions. */
export function patternedMembers(object: JsonNode): JsonNode[] {
  return object.members().filter(({ key }) => !key.startsWith("x-"));
}

/** The names between braces in a path or a server URL, in order. */
export function templateVariables(template: string): string[] {
  return template.includes("{") ? [...template.matchAll(/\{([^{}]+)\}/g)].map(([, name = ""]) => name) : [];
}

/** What is wrong with a template's braces, as a predicate. */
export function braceFault(template: string): string | undefined {
  if (template.includes("{}")) return "has an empty `{}`";
  const stray = /[{}]/.exec(template.replace(/\{[^{}]+\}/g, ""))?.[0];
  if (stray === undefined) return undefined;
  return stray === "{" ? "has a `{` that is never closed" : "has a `}` that closes nothing";
}

/** The operations written in a path item, each keyed by its method. One may be a reference. */
export function operationsOf(pathItem: JsonNode, version: SpecVersion): JsonNode[] {
  const { fields } = grammarOf("PathItem", version);
  return pathItem.members().flatMap((member) => {
    const field = fields.get(member.key);
    if (field?.type !== "Operation") return [];
    return field.many === "map" ? member.members() : member;
  }).filter(({ value }) => isJsonObject(value));
}

/** A path item joined with those that its `$ref` leads to. */
export interface JoinedPathItem {
  /** The path item that holds the shared `parameters`. */
  readonly parameterOwner: JsonNode;
  /** Where each operation is keyed by its method, and the Operation Object. */
  readonly operations: readonly { readonly entry: JsonNode; readonly node: JsonNode }[];
}

/** Of a field that stands both beside a `$ref` and in its target, the one beside it counts. */
export function joinPathItem(pathItem: JsonNode, { version, target, follow }: RuleContext): JoinedPathItem {
  const parts = [pathItem];
  const passed = new Set([pathItem.value]);
  for (const part of parts) {
    const reference = part.child("$ref").string;
    const next = reference === undefined ? undefined : target(part, reference, "PathItem");
    if (next === undefined || next.wrongKind !== undefined || passed.has(next.node.value)) break;
    passed.add(next.node.value);
    parts.push(next.node);
  }
  const operations: { entry: JsonNode; node: JsonNode }[] = [];
  const methods = new Set<string>();
  for (const entry of parts.flatMap((part) => operationsOf(part, version))) {
    const node = methods.has(entry.key) ? undefined : follow(entry, "Operation");
    methods.add(entry.key);
    if (node !== undefined) operations.push({ entry, node });
  }
  return { parameterOwner: parts.find((part) => part.child("parameters").exists) ?? pathItem, operations };
}

/** The usable parameters that an operation or a path item lists itself. */
export function parametersOf(owner: JsonNode, { follow }: RuleContext): ListedParameter[] {
  const parameters: ListedParameter[] = [];
  for (const entry of owner.child("parameters").items()) {
    const node = follow(entry, "Parameter");
    if (node === undefined || !isJsonObject(node.value)) continue;
    const { name, in: location } = node.value;
    if (typeof name !== "string" || typeof location !== "string") continue;
    const identity = `${location} ${location === "header" ? name.toLowerCase() : name}`;
    parameters.push({ entry, node, name, in: location, identity });
  }
  return parameters;
}

/** Whether some parameter of an operation or a path item is lost to a fault, so that none can be called missing. */
export function hasUnusableParameters(owner: JsonNode, usable: readonly ListedParameter[]): boolean {
  const { value } = owner.child("parameters");
  if (value === undefined) return isMisspelt(owner, "parameters");
  return !Array.isArray(value) || value.length !== usable.length;
}

/** Each operation of a path item, with the parameters that it inherits and then its own. */
export function effectiveParameters(
  pathItem: JsonNode,
  context: RuleContext,
): { entry: JsonNode; node: JsonNode; parameters: ListedParameter[] }[] {
  const { parameterOwner, operations } = joinPathItem(pathItem, context);
  const shared = parametersOf(parameterOwner, context);
  return operations.map(({ entry, node }) => {
    const own = parametersOf(node, context);
    const overridden = new Set(own.map(({ identity }) => identity));
    return { entry, node, parameters: [...shared.filter(({ identity }) => !overridden.has(identity)), ...own] };
  });
}

/** Where to point at a listed parameter: at its name, or at the reference that stands for it. */
export function placeOf({ entry }: ListedParameter): JsonNode {
  return entry.child(entry.child("$ref").exists ? "$ref" : "name");
}

/** The first two parameters that cannot stand together, where one in `whole` takes up all the room of those in `part`. */
export function findClash(
  parameters: readonly ListedParameter[],
  { whole, part }: { whole: string; part: string },
): [ListedParameter, ListedParameter] | undefined {
  const [first, ...rest] = parameters.filter((parameter) => parameter.in === whole || parameter.in === part);
  if (first === undefined) return undefined;
  // The same one twice is a repeated parameter, which has its own rule.
  const second = rest.find((other) => (first.in === whole || other.in === whole) && other.identity !== first.identity);
  return second && [first, second];
}
