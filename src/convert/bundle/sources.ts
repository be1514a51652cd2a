import { parseFragment } from "@steadfast/json-pointer";
import { appendTo, isJsonObject, type JsonDocument, JsonNode, type JsonObject } from "@steadfast/json-schema";
import { type Field, type ObjectType, type Spec, walk } from "@steadfast/openapi";
import { mappedSchema, mappingsOf } from "../../lint/schemas/mapping.ts";
import { sectionOf } from "../components.ts";
import { type Draft, draftFrom, DraftObject, eachCollection, isCollection, Link, memberAt } from "../draft.ts";
import { mapTag, variantsByName } from "../tags.ts";
import type { Mention } from "./homes.ts";

/** A reference that may lead out of the output, since it does not bring its target along. */
interface LooseEnd {
  readonly holder: DraftObject;
  readonly at: JsonNode;
  readonly link: Link | undefined;
}

/** Extensions that are no examples, and prose that some tools take from a file. */
const MAY_HOLD_REFERENCES = /^(?:x-(?!examples?$)|description$)/;

/** The files of a spec as drafts, with a link for each reference. */
export class Sources {
  readonly root: DraftObject;
  readonly schemas: DraftObject[] = [];
  /** Those with an `externalValue`. */
  readonly examples: [JsonNode, DraftObject][] = [];
  readonly mentions: Mention[] = [];
  readonly looseEnds: LooseEnd[] = [];
  readonly #spec: Spec;
  readonly #files = new Map<JsonDocument, Draft>();
  /** Each draft of an object: YAML aliases put one object in many places, and the walk meets only the first. */
  readonly #copies = new Map<JsonNode["value"], DraftObject[]>();
  readonly #seen = new Set<JsonObject>();
  readonly #extensions: JsonNode[] = [];
  readonly #links: JsonNode[] = [];
  readonly #operationIds = new Set<string | undefined>([undefined]);
  readonly #unwalked: [JsonNode, ObjectType][];

  constructor(spec: Spec) {
    this.#spec = spec;
    for (const file of spec.files) this.#add(file);
    const [root = new DraftObject()] = this.#draftsOf(spec.root);
    this.root = root;
    this.#unwalked = [[spec.root, "Document"]];
    for (const [start, type] of this.#unwalked) this.#walk(start, type);
    for (const extension of this.#extensions) this.#linkExtension(extension);
    for (const link of this.#links) this.#linkOperation(link);
  }

  #add(file: JsonDocument): void {
    const draft = draftFrom(JsonNode.root(file));
    this.#files.set(file, draft);
    eachCollection(draft, (object) => {
      if (Array.isArray(object)) return;
      const value = object.origin?.value;
      appendTo(this.#copies, value, object);
    });
  }

  #draftsOf(node: JsonNode | undefined): DraftObject[] {
    return this.#copies.get(node?.value) ?? [];
  }

  #draftAt({ document, tokens }: JsonNode): Draft | undefined {
    return tokens.reduce(memberAt, this.#files.get(document));
  }

  #walk(start: JsonNode, type: ObjectType): void {
    walk(start, {
      version: this.#spec.version,
      type,
      seen: this.#seen,
      resolve: (from, _, type) => this.#link(from.child("$ref"), { type }),
      resolveCollection: (from, _, field) => this.#link(from.child("$ref"), field),
      enter: (type, node) => {
        for (const member of node.members()) {
          if (typeof member.value === "object" && MAY_HOLD_REFERENCES.test(member.key)) this.#extensions.push(member);
        }
        if (type === "Schema") this.#enterSchema(node);
        if (type === "Operation") this.#operationIds.add(node.child("operationId").string);
        if (type === "Link") this.#links.push(node);
        if (type === "SecurityRequirement") this.#enterRequirement(node);
        if (type !== "Example" || node.child("externalValue").string === undefined) return;
        for (const example of this.#draftsOf(node)) this.examples.push([node, example]);
      },
    });
  }

  #resolve(from: JsonNode, reference: string | undefined): JsonNode | undefined {
    return reference === undefined ? undefined : this.#spec.schemas.registry.find(from, reference);
  }

  /** Puts a link in place of the reference at `at`, and gives its target. */
  #link(at: JsonNode, expected: Field, target = this.#resolve(at, at.string)): JsonNode | undefined {
    if (target === undefined || this.#goesByIdentifier(at)) return target;
    const link = this.#linkTo(target, expected, at);
    for (const holder of this.#draftsOf(at.parent)) holder.set(at.key, link);
    return target;
  }

  #linkTo(target: JsonNode, expected: Field | undefined, written?: JsonNode, rest: string[] = []): Link {
    const draft = this.#draftAt(target) ?? null;
    if (isCollection(draft)) return new Link(draft, expected, written, rest);
    if (target.parent !== undefined && target.document === this.#spec.root.document) {
      return this.#linkTo(target.parent, expected, written, [target.key]);
    }
    // A lone value of another file, such as the schema `true`, needs an object to move in.
    const box = draft === false ? DraftObject.of({ not: new DraftObject() }) : new DraftObject();
    return new Link(Object.assign(box, { origin: target }), expected, written);
  }

  /** In a spec of one file, a reference by `$id` or anchor holds wherever its target stands. */
  #goesByIdentifier(at: JsonNode): boolean {
    const { files, schemas: { registry }, version } = this.#spec;
    if (files.length > 1 || version < "3.1") return false;
    const [address = "", fragment = ""] = (at.string ?? "").split("#");
    if (address === "" && /^[^/%]/.test(fragment)) return true;
    const base = address === "" ? registry.resourceOf(at).root : this.#resolve(at, address);
    return base?.parent !== undefined;
  }

  /** For a reference that the loader does not follow. */
  #linkLoosely(at: JsonNode): void {
    const reference = at.string;
    if (reference === undefined || this.#goesByIdentifier(at)) return;
    const resolution = this.#spec.schemas.registry.resolve(at, reference);
    let link = resolution.kind === "found" ? this.#linkTo(resolution.node, undefined, at) : undefined;
    if (resolution.kind === "no-member" && resolution.parent.child("$ref").exists) {
      // It leads through a path item that refers to another file, and holds once that is written in place.
      const rest = parseFragment(reference.slice(reference.indexOf("#"))).slice(resolution.parent.tokens.length);
      link = this.#linkTo(resolution.parent, undefined, at, rest);
    }
    const isRelative = !URL.canParse(reference) && !reference.startsWith("#");
    for (const holder of this.#draftsOf(at.parent)) {
      if (link !== undefined) holder.set(at.key, link);
      if (link !== undefined || isRelative) this.looseEnds.push({ holder, at, link });
    }
  }

  /** A link may name an operation of another file that is no part of this API. */
  #linkOperation(link: JsonNode): void {
    this.#linkLoosely(link.child("operationRef"));
    const at = link.child("operationId");
    if (this.#spec.files.length === 1 || this.#operationIds.has(at.string)) return;
    for (const holder of this.#draftsOf(link)) this.looseEnds.push({ holder, at, link: undefined });
  }

  /** Extensions are data, but their own tools follow a `$ref` in them. */
  #linkExtension(node: JsonNode): void {
    if (isJsonObject(node.value) && this.#seen.has(node.value)) return;
    this.#linkLoosely(node.child("$ref"));
    for (const member of [...node.members(), ...node.items()]) this.#linkExtension(member);
  }

  #enterSchema(schema: JsonNode): void {
    const spec = this.#spec;
    for (const draft of this.#draftsOf(schema)) this.schemas.push(draft);
    const dynamic = schema.child("$dynamicRef");
    if (dynamic.string !== undefined && !/#[^/]/.test(dynamic.string)) this.#link(dynamic, { type: "Schema" });
    else if (spec.files.length > 1 && /^[^#]/.test(dynamic.string ?? "")) {
      for (const holder of this.#draftsOf(schema)) this.looseEnds.push({ holder, at: dynamic, link: undefined });
    }
    const discriminator = schema.child("discriminator");
    if (!discriminator.exists) return;
    for (const mapping of mappingsOf(discriminator)) {
      const target = mappedSchema(mapping, spec);
      if (target === undefined || (target.document === spec.root.document && target.key === mapping.string)) continue;
      this.#link(mapping, { type: "Schema" }, target);
      this.#unwalked.push([target, "Schema"]);
    }
    for (const [tag, variant] of spec.files.length > 1 ? variantsByName(schema, spec) : []) {
      if (variant.document === spec.root.document) continue;
      this.#mention(schema, variant, "Schema", (holder, name, target) => {
        const object = holder.object("discriminator");
        if (name !== tag && object !== undefined) mapTag(object, tag, target);
      });
    }
  }

  /** A requirement may name a scheme of its own file, and from 3.2 on any scheme by a URI. */
  #enterRequirement(requirement: JsonNode): void {
    const { root, version, follow } = this.#spec;
    const path = sectionOf("SecurityScheme", version);
    if (path === undefined) return;
    const [shared, own] = [root, JsonNode.root(requirement.document)]
      .map((document) => path.reduce((node, key) => follow(node.child(key)), document));
    for (const { key } of requirement.members().filter(({ key }) => !shared?.child(key).exists)) {
      const byUri = version === "3.2" ? this.#resolve(requirement, key) : undefined;
      const scheme = own?.child(key).exists ? own.child(key) : byUri;
      if (scheme === undefined || (key.startsWith("#") && requirement.document === root.document)) continue;
      this.#mention(requirement, scheme, "SecurityScheme", (holder, name) => holder.rename(key, name));
    }
  }

  #mention(
    from: JsonNode,
    to: JsonNode,
    type: ObjectType,
    use: (holder: DraftObject, name: string, target: DraftObject) => void,
  ): void {
    const target = this.#linkTo(to, { type });
    this.#unwalked.push([to, type]);
    for (const holder of this.#draftsOf(from)) {
      const onNamed = (name: string | undefined): void => {
        if (name !== undefined && target.target instanceof DraftObject) use(holder.current, name, target.target);
      };
      this.mentions.push({ holder, target, onNamed });
    }
  }
}
