import { formatFragment, parseFragment, PointerSyntaxError } from "@steadfast/json-pointer";
import { type JsonDocument, JsonNode } from "../json/node.ts";
import { isJsonObject, type JsonObject } from "../json/value.ts";
import { subschemasOf } from "./subschemas.ts";
import { absoluteUri, splitFragment } from "./uri.ts";

/** Where a reference leads, or why it leads nowhere. */
export type Resolution =
  | { readonly kind: "found"; readonly node: JsonNode }
  | { readonly kind: "no-document"; readonly uri: string }
  | { readonly kind: "no-member"; readonly parent: JsonNode; readonly token: string }
  | { readonly kind: "no-anchor"; readonly anchor: string }
  | { readonly kind: "malformed"; readonly reason: string };

/** How a registry reads its documents. */
export interface RegistryOptions {
  /** Whether `$id` and `$anchor` count. Default: true. */
  readonly identifiers?: boolean;
  /** A document's outermost schemas. Default: its root. Called only when an `$id` or anchor must be looked up. */
  readonly findSchemas?: (root: JsonNode) => Iterable<JsonNode>;
  /** Whether a pointer that finds no member in this object goes on at the target of its `$ref`. Default: never. */
  readonly leadsOn?: (node: JsonNode) => boolean;
}

/** A document, or a schema with an `$id`: what a fragment is relative to. */
export interface Resource {
  /** The base of the references in it. */
  readonly uri: string;
  /** Where it begins. */
  readonly root: JsonNode;
}

interface KnownResource extends Resource {
  readonly anchors: Map<string, JsonNode>;
  /** Pointers that were looked up before: a spec repeats few references many times. */
  readonly pointers: Map<string, Resolution>;
}

/** Holds documents and resolves references between them. It never reads or fetches anything itself. */
export class Registry {
  readonly #identifiers: boolean;
  readonly #findSchemas: (root: JsonNode) => Iterable<JsonNode>;
  readonly #leadsOn: RegistryOptions["leadsOn"];
  /** The objects that a pointer is being led through, so that a loop of them ends. */
  readonly #passing = new Set<JsonNode["value"]>();
  readonly #byUri = new Map<string, KnownResource>();
  readonly #byDocument = new WeakMap<JsonDocument, KnownResource>();
  readonly #bySchema = new WeakMap<JsonObject, KnownResource>();
  readonly #unindexed: JsonNode[] = [];

  /** An empty registry. */
  constructor({ identifiers = true, findSchemas = (root) => [root], leadsOn }: RegistryOptions = {}) {
    this.#identifiers = identifiers;
    this.#findSchemas = findSchemas;
    this.#leadsOn = leadsOn;
  }

  /** Makes a document known by its URI and gives its root. `baseUri` is a second name, and the base of its references. */
  add(document: JsonDocument, baseUri?: string): JsonNode {
    const root = JsonNode.root(document);
    const retrievalUri = absoluteUri(document.uri) ?? document.uri;
    const base = baseUri === undefined ? undefined : absoluteUri(splitFragment(baseUri).address, retrievalUri);
    const resource = newResource(base ?? retrievalUri, root);
    this.#byDocument.set(document, resource);
    this.#byUri.set(retrievalUri, resource).set(resource.uri, resource);
    if (this.#identifiers) this.#unindexed.push(root);
    return root;
  }

  /** Follows a reference one hop. `from` is the object that holds it. */
  resolve(from: JsonNode, reference: string): Resolution {
    const resource = this.#resourceOf(from);
    const resolution = this.#resolveIn(resource, reference);
    if (resolution.kind === "found") return resolution;
    const beyond = resolution.kind === "no-member" ? this.#leadOn(resolution.parent, reference) : undefined;
    if (beyond !== undefined) return beyond;
    // People write `#/components/schemas/A` under an `$id` too, and mean the file that they are writing in.
    const file = this.#documentResource(from.document);
    const fallback = file === resource ? resolution : this.#resolveIn(file, reference);
    return fallback.kind === "found" ? fallback : resolution;
  }

  /** Where a reference leads in one hop, if anywhere. */
  find(from: JsonNode, reference: string): JsonNode | undefined {
    const resolution = this.resolve(from, reference);
    return resolution.kind === "found" ? resolution.node : undefined;
  }

  /** The innermost resource that holds a node. The same resource is always the same object. */
  resourceOf(node: JsonNode): Resource {
    return this.#resourceOf(node);
  }

  /** The schema in a resource that has this `$dynamicAnchor`. */
  dynamicAnchor(resource: Resource, name: string): JsonNode | undefined {
    const schema = this.#anchor(this.#resourceOf(resource.root), name);
    return schema?.child("$dynamicAnchor").value === name ? schema : undefined;
  }

  /** The rest of a pointer that has come to a stop at `stop`, taken from where the `$ref` there leads. */
  #leadOn(stop: JsonNode, reference: string): Resolution | undefined {
    const onward = stop.child("$ref").string;
    if (onward === undefined || !this.#leadsOn?.(stop) || this.#passing.has(stop.value)) return undefined;
    const rest = parseFragment(splitFragment(reference).fragment).slice(stop.tokens.length);
    const { address, fragment } = splitFragment(onward);
    this.#passing.add(stop.value);
    try {
      const resolution = this.resolve(stop, address + fragment + formatFragment(rest).slice(1));
      return resolution.kind === "found" || resolution.kind === "no-member" ? resolution : undefined;
    } finally {
      this.#passing.delete(stop.value);
    }
  }

  #resolveIn(base: KnownResource, reference: string): Resolution {
    if (reference.startsWith("#")) return this.#resolveFragment(base, reference);
    const { address, fragment } = splitFragment(reference);
    const uri = address === "" ? base.uri : absoluteUri(address, base.uri);
    if (uri === undefined) return { kind: "malformed", reason: `\`${address}\` is not a URI reference` };
    if (!this.#byUri.has(uri)) this.#index();
    const resource = this.#byUri.get(uri);
    if (resource === undefined) return { kind: "no-document", uri };
    return this.#resolveFragment(this.#resourceOf(resource.root), fragment);
  }

  #resolveFragment(resource: KnownResource, fragment: string): Resolution {
    const known = resource.pointers.get(fragment);
    if (known !== undefined) return known;
    if (fragment === "#" || /^#(?:\/|%2f)/i.test(fragment)) {
      const resolution = resolvePointer(resource.root, fragment);
      resource.pointers.set(fragment, resolution);
      return resolution;
    }
    const anchor = fragment.slice(1);
    if (anchor.includes("/")) return { kind: "malformed", reason: `pointer \`${anchor}\` must start with \`/\`` };
    const node = this.#anchor(resource, anchor);
    return node === undefined ? { kind: "no-anchor", anchor } : { kind: "found", node };
  }

  #anchor(resource: KnownResource, name: string): JsonNode | undefined {
    this.#index();
    return resource.anchors.get(name);
  }

  #documentResource(document: JsonDocument): KnownResource {
    let resource = this.#byDocument.get(document);
    if (resource === undefined) {
      // A document that was never added can still refer to itself and to those that were.
      resource = newResource(document.uri, JsonNode.root(document));
      this.#byDocument.set(document, resource);
      if (this.#identifiers) this.#unindexed.push(resource.root);
    }
    return resource;
  }

  #resourceOf(start: JsonNode): KnownResource {
    let node = this.#identifiers ? start : undefined;
    for (; node !== undefined; node = node.parent) {
      const { value } = node;
      if (!isJsonObject(value) || typeof value.$id !== "string") continue;
      const { address } = splitFragment(value.$id);
      if (address === "") continue;
      let resource = this.#bySchema.get(value);
      if (resource === undefined) {
        const outer = node.parent === undefined ? this.#documentResource(node.document) : this.#resourceOf(node.parent);
        resource = newResource(absoluteUri(address, outer.uri) ?? outer.uri, node);
        this.#bySchema.set(value, resource);
      }
      return resource;
    }
    return this.#documentResource(start.document);
  }

  /** Finds every `$id` and anchor in the documents that have not been searched yet. */
  #index(): void {
    for (const root of this.#unindexed.splice(0)) {
      const seen = new Set<JsonObject>();
      const schemas = [...this.#findSchemas(root)];
      for (const schema of schemas) {
        if (!isJsonObject(schema.value) || seen.has(schema.value)) continue;
        seen.add(schema.value);
        this.#register(schema, schema.value);
        for (const subschema of subschemasOf(schema)) schemas.push(subschema);
      }
    }
  }

  #register(schema: JsonNode, { $id, $anchor, $dynamicAnchor }: JsonObject): void {
    if ($id === undefined && $anchor === undefined && $dynamicAnchor === undefined) return;
    const resource = this.#resourceOf(schema);
    if (!this.#byUri.has(resource.uri)) this.#byUri.set(resource.uri, resource);
    // Before 2019-09 an anchor was written as `$id: "#name"`.
    const olderAnchor = typeof $id === "string" ? splitFragment($id).fragment.slice(1) : "";
    for (const name of [$anchor, $dynamicAnchor, olderAnchor]) {
      if (typeof name === "string" && name !== "" && !resource.anchors.has(name)) resource.anchors.set(name, schema);
    }
  }
}

function newResource(uri: string, root: JsonNode): KnownResource {
  return { uri, root, anchors: new Map(), pointers: new Map() };
}

function resolvePointer(root: JsonNode, fragment: string): Resolution {
  let tokens: string[];
  try {
    tokens = parseFragment(fragment);
  } catch (error) {
    if (error instanceof PointerSyntaxError) return { kind: "malformed", reason: error.message };
    throw error;
  }
  let node = root;
  for (const token of tokens) {
    const child = node.child(token);
    if (!child.exists) return { kind: "no-member", parent: node, token };
    node = child;
  }
  return { kind: "found", node };
}
