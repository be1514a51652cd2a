// Swagger 2.0's bodies: `body` and `formData` parameters, response schemas, `consumes` and `produces`.
import { isJsonObject, isRepeat, type JsonNode } from "@steadfast/json-schema";
import {
  type DeclaredParameter,
  grammarOf,
  type MediaType,
  type RequestBody,
  swaggerRequestBody,
  swaggerResponseContent,
} from "@steadfast/openapi";
import { copyOf, copyOfObject, type Draft, DraftObject, draftOfJson, Link } from "../draft.ts";
import type { Upgrade } from "./context.ts";
import { formBody } from "./forms.ts";

/** Gives operations their `requestBody`, and responses their `content`. Parameters must have their schemas by now. */
export function upgradeOperations(root: DraftObject, context: Upgrade): void {
  new Bodies(context).upgrade(root);
}

class Bodies {
  readonly #context: Upgrade;
  /** What stands in the output already, so that a further use needs a copy. */
  readonly #placed = new Set<Draft>();
  /** The bodies among the components, by the parameter or response that each was. */
  readonly #shared = new Map<JsonNode["value"], { object: DraftObject; mediaTypes: string }>();
  readonly #usedFields = new Set<JsonNode["value"]>();

  constructor(context: Upgrade) {
    this.#context = context;
  }

  upgrade(root: DraftObject): void {
    const { spec, nodesOf, objectAt, tell } = this.#context;
    this.#upgradeComponents(root);
    const { fields } = grammarOf("PathItem", "2.0");
    const done = new Set<JsonNode["value"]>();
    for (const pathItem of nodesOf("PathItem")) {
      const operations = pathItem.members().filter(({ key }) => fields.get(key)?.type === "Operation");
      for (const operation of operations.map(spec.follow)) {
        if (!isJsonObject(operation.value) || isRepeat(done, operation.value)) continue;
        this.#addRequestBody(operation, pathItem);
        for (const entry of spec.follow(operation.child("responses")).members()) {
          this.#upgradeResponse(entry, operation);
        }
      }
    }
    for (const holder of [...nodesOf("PathItem"), ...nodesOf("Operation")]) this.#removeBodyParameters(holder);
    for (const holder of [spec.root, ...nodesOf("Operation")]) {
      objectAt(holder).extract((key) => key === "consumes" || key === "produces");
    }
    for (const parameter of nodesOf("Parameter").filter(isInBody)) {
      if (this.#usedFields.has(parameter.value) || this.#shared.has(parameter.value)) continue;
      const message = `parameter \`${parameter.child("name").string}\` is left out: it is in no operation's body`;
      tell("loss", parameter.child("name"), message);
    }
  }

  #upgradeComponents(root: DraftObject): void {
    const { spec, objectAt } = this.#context;
    for (const response of spec.root.child("responses").members().map(spec.follow)) {
      if (!isJsonObject(response.value) || this.#shared.has(response.value)) continue;
      const content = swaggerResponseContent(spec, spec.root, response);
      this.#setResponseContent(objectAt(response), content);
      this.#shared.set(response.value, { object: objectAt(response), mediaTypes: namesOf(content) });
    }
    const components = root.object("components");
    const parameters = components?.object("parameters");
    if (components === undefined || parameters === undefined) return;
    const names = new Map([...parameters].map(([name, parameter]) => [parameter, name]));
    for (const entry of spec.root.child("parameters").members()) {
      const [parameter] = declared(spec.follow(entry));
      if (parameter === undefined || !isInBody(parameter.node)) continue;
      const name = names.get(objectAt(entry)) ?? entry.key;
      parameters.delete(name);
      if (parameter.in !== "body") continue;
      const content = swaggerRequestBody(spec, spec.root, [parameter])?.content ?? [];
      const object = this.#requestBody(parameter.node, content);
      components.ensure("requestBodies").set(name, object);
      this.#shared.set(parameter.node.value, { object, mediaTypes: namesOf(content) });
    }
    if (parameters.size === 0) components.delete("parameters");
  }

  #addRequestBody(operation: JsonNode, pathItem: JsonNode): void {
    const { spec, objectAt } = this.#context;
    const byName = [spec.follow(pathItem), pathItem, operation]
      .flatMap((holder) => spec.follow(holder.child("parameters")).items().map(spec.follow).flatMap(declared))
      .map((parameter) => [parameter.in === "body" ? "" : `${parameter.in} ${parameter.name}`, parameter] as const);
    const parameters = [...new Map(byName).values()];
    const model = swaggerRequestBody(spec, operation, parameters);
    if (model === undefined) return;
    const isForm = model.node.child("in").value === "formData";
    const fields = parameters.filter((parameter) => parameter.in === (isForm ? "formData" : "body"));
    for (const { node } of fields) this.#usedFields.add(node.value);
    const body = isForm ? formBody(fields, model, this.#context) : this.#referenceOrBody(model);
    const draft = objectAt(operation);
    const responses = draft.get("responses");
    if (responses === undefined) draft.set("requestBody", body);
    else draft.splice("responses", [["requestBody", body], ["responses", responses]]);
  }

  /** A reference to the shared body, unless this operation takes other media types than that does. */
  #referenceOrBody({ node, content }: RequestBody): DraftObject {
    const shared = this.#shared.get(node.value);
    if (shared?.mediaTypes !== namesOf(content)) return this.#requestBody(node, content);
    return DraftObject.of({ $ref: new Link(shared.object, { type: "RequestBody" }) });
  }

  #requestBody(parameter: JsonNode, content: readonly MediaType[]): DraftObject {
    const body = copyOfObject(this.#context.objectAt(parameter));
    // Code generators name the argument after this extension.
    body.rename("name", "x-codegen-request-body-name");
    body.splice("schema", [["content", this.#content(content)]]);
    const examples = body.object("x-examples");
    examples?.extract((key) => content.some(({ name }) => name === key));
    if (examples?.size === 0) body.delete("x-examples");
    for (const key of body.extract((key) => !/^(?:x-|(?:description|required|content)$)/.test(key)).keys()) {
      if (key !== "in") this.#context.tell("loss", parameter.child(key), `\`${key}\` is left out: a body has none`);
    }
    return body;
  }

  /** A shared response is written out again for an operation that produces other media types. */
  #upgradeResponse(entry: JsonNode, operation: JsonNode): void {
    const { spec, objectAt } = this.#context;
    const response = spec.follow(entry);
    if (entry.key.startsWith("x-") || !isJsonObject(response.value)) return;
    const content = swaggerResponseContent(spec, operation, response);
    if (this.#shared.get(response.value)?.mediaTypes === namesOf(content)) return;
    const draft = objectAt(entry);
    if (response.value !== entry.value) {
      draft.extract((key) => !key.startsWith("x-"));
      draft.absorb(copyOfObject(objectAt(response)));
    }
    this.#setResponseContent(draft, content);
  }

  #setResponseContent(response: DraftObject, content: readonly MediaType[]): void {
    const examples = response.object("examples");
    const unused = examples &&
      copyOfObject(examples).extract((key) => !content.some(({ examples }) => examples[0]?.node.key === key));
    if (unused !== undefined && unused.size > 0) {
      response.set("x-examples", unused);
      const at = content[0]?.node.child("examples");
      if (at) this.#context.tell("loss", at, "examples that name no media type are now under `x-examples`");
    }
    response.delete("examples");
    response.splice("schema", content.length === 0 ? [] : [["content", this.#content(content)]]);
  }

  #content(mediaTypes: readonly MediaType[]): DraftObject {
    return new DraftObject(mediaTypes.map(({ name, schema, examples: [example] }) => {
      const parsed = typeof example?.serialized === "string" ? draftOfJson(example.serialized) : undefined;
      return [name, DraftObject.of({ schema: this.#take(schema), example: parsed ?? this.#take(example?.node) })];
    }));
  }

  /** The first to ask gets the draft itself, and with it the links that lead into it. */
  #take(node: JsonNode | undefined): Draft | undefined {
    if (node?.value === undefined) return undefined;
    const draft = this.#context.adopt(node.value);
    return isRepeat(this.#placed, draft) ? copyOf(draft) : draft;
  }

  #removeBodyParameters(holder: JsonNode): void {
    const { spec, objectAt, adopt } = this.#context;
    const entries = spec.follow(holder.child("parameters")).items();
    const kept = entries.filter((entry) => !isInBody(spec.follow(entry)));
    if (kept.length === entries.length) return;
    if (kept.length === 0) objectAt(holder).delete("parameters");
    else objectAt(holder).set("parameters", kept.map(({ value = null }) => adopt(value)));
  }
}

function isInBody(parameter: JsonNode): boolean {
  return ["body", "formData"].includes(parameter.child("in").string ?? "");
}

function declared(node: JsonNode): DeclaredParameter[] {
  const location = node.child("in").string;
  return location === undefined ? [] : [{ name: String(node.child("name").value ?? ""), in: location, node }];
}

function namesOf(content: readonly MediaType[]): string {
  return content.map(({ name }) => name).join("\n");
}
