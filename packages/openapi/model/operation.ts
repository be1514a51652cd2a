import type { JsonNode } from "@steadfast/json-schema";
import { readContent, readHeaders, readParameter } from "./content.ts";
import { type ModelContext, textOf, withoutExtensions } from "./context.ts";
import { readSecurity } from "./security.ts";
import { readServers } from "./servers.ts";
import { swaggerRequestBody, swaggerResponseContent } from "./swagger.ts";
import type {
  ApiResponse,
  Operation,
  Parameter,
  ParameterLocation,
  RequestBody,
  SecurityRequirement,
} from "./types.ts";

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"]);
const LOCATIONS: readonly ParameterLocation[] = ["path", "query", "querystring", "header", "cookie"];
const IGNORED_HEADERS = ["accept", "content-type", "authorization"];

/** The operations of a path item, given as its chain of references. What stands nearest to the path wins. */
export function readOperations(context: ModelContext, path: string, pathItem: readonly JsonNode[]): Operation[] {
  const operations = new Map<string, Operation>();
  const add = (method: string, node: JsonNode): void => {
    if (!operations.has(method)) operations.set(method, new LazyOperation(context, method, path, node, pathItem));
  };
  for (const part of pathItem) {
    for (const member of part.members()) if (METHODS.has(member.key)) add(member.key.toUpperCase(), member);
    for (const member of part.child("additionalOperations").members()) add(member.key, member);
  }
  return [...operations.values()];
}

/** A parameter as declared, before its location is known to be one of the model's. */
export interface DeclaredParameter {
  /** Its `name`. */
  readonly name: string;
  /** Its `in`, which may be Swagger 2.0's `body` or `formData`. */
  readonly in: string;
  /** The Parameter Object. */
  readonly node: JsonNode;
}

class LazyOperation implements Operation {
  readonly method: string;
  readonly path: string;
  readonly node: JsonNode;
  readonly #context: ModelContext;
  readonly #pathItem: readonly JsonNode[];
  #name: string | undefined;
  #parameters: readonly Parameter[] | undefined;
  #requestBody: { readonly value: RequestBody | undefined } | undefined;
  #responses: readonly ApiResponse[] | undefined;
  #security: readonly SecurityRequirement[] | undefined;

  constructor(context: ModelContext, method: string, path: string, node: JsonNode, pathItem: readonly JsonNode[]) {
    this.method = method;
    this.path = path;
    this.node = context.follow(node);
    this.#context = context;
    this.#pathItem = pathItem;
  }

  get name(): string {
    return this.#name ??= `${this.method} ${this.path}`;
  }

  get operationId(): string | undefined {
    return textOf(this.node.child("operationId"));
  }

  get tags(): readonly string[] {
    return this.node.child("tags").strings;
  }

  get deprecated(): boolean {
    return this.node.child("deprecated").value === true;
  }

  get parameters(): readonly Parameter[] {
    return this.#parameters ??= this.#declaredParameters().flatMap(({ name, node, in: declared }) => {
      const location = LOCATIONS.find((known) => known === declared);
      const isIgnored = location === "header" && this.#context.version !== "2.0" &&
        IGNORED_HEADERS.includes(name.toLowerCase());
      return location === undefined || isIgnored ? [] : [readParameter(this.#context, node, name, location)];
    });
  }

  get requestBody(): RequestBody | undefined {
    return (this.#requestBody ??= { value: this.#readRequestBody() }).value;
  }

  get responses(): readonly ApiResponse[] {
    return this.#responses ??= withoutExtensions(this.#context.follow(this.node.child("responses")))
      .filter(({ key }) => /^(?:[1-5](?:\d\d|XX)|default)$/i.test(key))
      .map((response) => this.#readResponse(response));
  }

  get security(): readonly SecurityRequirement[] {
    return this.#security ??= readSecurity(this.#context, this.node);
  }

  get ownServers(): readonly string[] {
    for (const holder of [this.node, ...this.#pathItem]) {
      const servers = readServers(this.#context, holder);
      if (servers.length > 0) return servers;
    }
    return [];
  }

  #declaredParameters(): DeclaredParameter[] {
    const declared = new Map<string, DeclaredParameter>();
    for (const holder of [...this.#pathItem.toReversed(), this.node]) {
      const list = this.#context.follow(holder.child("parameters"));
      // By mistake also written as a map by name, or as one parameter without its list.
      const entries = Array.isArray(list.value) ? list.items() : list.child("in").string ? [list] : list.members();
      for (const entry of entries) {
        const node = this.#context.follow(entry);
        const name = textOf(node.child("name")) ??
          (Array.isArray(list.value) || entry === list ? undefined : entry.key);
        const location = node.child("in").string;
        if (name === undefined || location === undefined) continue;
        const identity = location === "body" ? "" : location === "header" ? name.toLowerCase() : name;
        declared.set(`${location} ${identity}`, { name, in: location, node });
      }
    }
    return [...declared.values()];
  }

  #readRequestBody(): RequestBody | undefined {
    if (this.#context.version === "2.0") {
      return swaggerRequestBody(this.#context, this.node, this.#declaredParameters());
    }
    const node = this.#context.follow(this.node.child("requestBody"));
    if (!node.exists || node.value === null) return undefined;
    return { node, required: node.child("required").value === true, content: readContent(this.#context, node) };
  }

  #readResponse(written: JsonNode): ApiResponse {
    const context = this.#context;
    const node = context.follow(written);
    return {
      status: /^\d/.test(written.key) ? written.key.toUpperCase() : "default",
      node,
      headers: readHeaders(context, node),
      content: context.version === "2.0"
        ? swaggerResponseContent(context, this.node, node)
        : readContent(context, node),
      links: context.follow(node.child("links")).members().map(context.follow).filter((link) => link.exists),
    };
  }
}
