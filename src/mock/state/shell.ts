import { isJsonObject, type Json, type JsonObject, type Outline, outlineOf } from "@steadfast/json-schema";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { wrapperOf } from "../../resources/item.ts";
import type { Answer, ValueContent } from "../answer.ts";
import type { Call } from "../call.ts";
import { defaultAnswer } from "../default_answer.ts";
import { Generation } from "../generation.ts";
import { RANDOM_SEED } from "../options.ts";
import { withId } from "./ids.ts";
import type { Kind } from "./kind.ts";

/** The success of an operation that declares none. */
const NO_CONTENT: Answer = { status: 204, headers: {}, content: undefined };

/** An operation's usual answer, into which stored data is put. */
export class Shell {
  readonly answer: Answer;
  /** Absent when the answer has no body that could show an item. */
  readonly content: ValueContent | undefined;
  readonly outline: Outline;
  readonly #generation: Generation;

  /** `statuses` are preferred, in order, where the operation declares them and the request asks for none. */
  constructor({ spec, operation, wishes }: Call, statuses: readonly number[] = []) {
    const value = statuses.find((each) => operation.responses.some(({ status }) => status === String(each)));
    const status = wishes.steering.status ?? (value === undefined ? undefined : { value, path: "status" });
    const answerWith = (dynamic: boolean): Answer =>
      defaultAnswer(spec.schemas, operation, { ...wishes, steering: { status, dynamic } });
    const declared = answerWith(false);
    const usual = declared.status < 400 ? declared : NO_CONTENT;
    // An example that is written as XML text has no members to replace.
    const generated = usual.content?.kind === "serialized" ? answerWith(true) : usual;
    this.answer = generated.content?.kind === "value" ? generated : usual;
    this.content = this.answer.content?.kind === "value" ? this.answer.content : undefined;
    this.outline = outlineOf(spec.schemas, this.content?.declared?.schema);
    const { options } = wishes;
    // What is filled in for one item must not change from one read to the next.
    const seed = options.generator.seed === RANDOM_SEED ? 1 : options.generator.seed;
    this.#generation = new Generation(spec.schemas, { ...options, generator: { ...options.generator, seed } }, true);
  }

  /** The answer with this body, or as near to it as the schema allows. */
  holding(value: Json, headers: Answer["headers"] = this.answer.headers): Answer {
    const { content } = this;
    if (content === undefined) return { ...this.answer, headers };
    const schema = content.declared?.schema;
    const fitted = schema === undefined ? value : this.#generation.value(schema, { like: value, optional: false });
    return { status: this.answer.status, headers, content: { ...content, value: fitted } };
  }

  /** The answer that shows one item. One that is only a receipt keeps its own members too. */
  showing(item: JsonObject, kind: Kind, id: string, isReceipt = false): Answer {
    const usual = isJsonObject(this.content?.value) ? this.content.value : {};
    const wrapper = wrapperOf(this.outline, kind.collection.noun);
    const named = (form: Outline): JsonObject => withId(item, form, kind, id);
    if (wrapper !== undefined) return this.holding({ ...usual, [wrapper]: named(this.outline.member(wrapper)) });
    const names = this.outline.propertyNames;
    const isUnrelated = names.length > 0 && !names.some((name) => Object.hasOwn(item, name));
    if (!this.outline.allows("object") || (names.length === 0 && isReceipt)) {
      return this.holding(this.content?.value ?? null);
    }
    return this.holding(isReceipt || isUnrelated ? { ...usual, ...named(this.outline) } : named(this.outline));
  }

  /** The answer that is only a new item's id, if the schema is that of one. */
  naming(id: string): Answer | undefined {
    const { outline } = this;
    const value = coerceScalar(outline, id);
    const isId = outline.declares("integer") || outline.keyword("format")?.string === "uuid";
    return isId && outline.accepts(value, "response") ? this.holding(value) : undefined;
  }
}

/** A copy of a body with a value at a path in it. */
export function withValueAt(body: Json | undefined, [name, ...rest]: readonly string[], value: Json): Json {
  if (name === undefined) return value;
  const object = isJsonObject(body) ? body : {};
  return { ...object, [name]: withValueAt(object[name], rest, value) };
}
