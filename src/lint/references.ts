import { isJsonObject, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import { fieldAt, type ObjectType, type Spec } from "@steadfast/openapi";
import { describeField, describeType, describeValue } from "./wording.ts";

/** Where a `$ref` leads, in one hop. */
export interface Target {
  readonly node: JsonNode;
  /** What stands there, in words, when that is not what the reference stands for. */
  readonly wrongKind: string | undefined;
}

/** Follows references while holding each to the type that it stands for. */
export class TypedReferences {
  readonly #spec: Spec;
  /** Big specs name few targets very many times. */
  readonly #kinds = new Map<JsonObject, { expected: ObjectType; wrongKind: string | undefined }>();

  constructor(spec: Spec) {
    this.#spec = spec;
  }

  /** Nothing for a broken reference. */
  target(from: JsonNode, reference: string, expected: ObjectType): Target | undefined {
    const resolution = this.#spec.schemas.registry.resolve(from, reference);
    if (resolution.kind !== "found") return undefined;
    return { node: resolution.node, wrongKind: this.#wrongKind(resolution.node, expected) };
  }

  /** The object at the end of the references, if all of them are sound. */
  follow(start: JsonNode, type: ObjectType): JsonNode | undefined {
    let passed: Set<JsonObject> | undefined;
    for (let node = start; isJsonObject(node.value);) {
      const reference = node.value.$ref;
      if (typeof reference !== "string") return node;
      if (passed?.has(node.value)) return undefined;
      (passed ??= new Set()).add(node.value);
      const target = this.target(node, reference, type);
      if (target === undefined || target.wrongKind !== undefined) return undefined;
      node = target.node;
    }
    return undefined;
  }

  #wrongKind(target: JsonNode, expected: ObjectType): string | undefined {
    const { value } = target;
    if (!isJsonObject(value)) return this.#judge(target, expected);
    const known = this.#kinds.get(value);
    if (known?.expected === expected) return known.wrongKind;
    const wrongKind = this.#judge(target, expected);
    this.#kinds.set(value, { expected, wrongKind });
    return wrongKind;
  }

  #judge(target: JsonNode, expected: ObjectType): string | undefined {
    const field = followsOpenApiLayout(target) ? fieldAt(target, this.#spec.version) : undefined;
    if (field?.type !== undefined) {
      if (field.type !== expected || field.many !== undefined) return describeField(field);
      // The entry file is walked whole, so a value of the wrong JSON kind there is reported where it stands.
      if (isJsonObject(target.value) || target.document === this.#spec.root.document) return undefined;
    }
    const { value } = target;
    if (!isJsonObject(value)) {
      return typeof value === "boolean" && expected === "Schema" ? undefined : describeValue(value);
    }
    const apparent = apparentType(value, expected);
    return apparent === undefined || apparent === expected ? undefined : describeType(apparent);
  }
}

/** In a file of loose parts, the way to an object says nothing of its type. */
function followsOpenApiLayout(node: JsonNode): boolean {
  const root = node.document.value;
  if (!isJsonObject(root)) return false;
  const [first, , ...rest] = node.tokens;
  const isComponent = first === "components" && rest.length > 0;
  return isComponent || typeof root.openapi === "string" || root.swagger !== undefined;
}

/** The type that an object plainly has, going by fields that the expected type cannot have. */
function apparentType(object: JsonObject, expected: ObjectType): ObjectType | undefined {
  if (typeof object.name === "string" && typeof object.in === "string" && object.type !== "apiKey") {
    return expected === "SecurityScheme" ? undefined : "Parameter";
  }
  if (expected === "Schema") {
    const isContentMap = isJsonObject(object.content) && Object.keys(object.content).some((key) => key.includes("/"));
    if (!isContentMap || object.type !== undefined) return undefined;
    return object.required === undefined ? "Response" : "RequestBody";
  }
  if (object.name !== undefined || object.in !== undefined || object.content !== undefined) return undefined;
  if (["properties", "allOf", "oneOf", "anyOf"].some((keyword) => object[keyword] !== undefined)) return "Schema";
  const mayHaveType = expected === "Header" || expected === "SecurityScheme" || expected === "Items";
  return !mayHaveType && typeof object.type === "string" && object.schema === undefined ? "Schema" : undefined;
}
