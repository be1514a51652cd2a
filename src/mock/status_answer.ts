import { isJsonObject, type Json, outlineOf } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import { declaredResponse, mayHaveBody } from "../contract/status.ts";
import { type Answer, jsonAnswer } from "./answer.ts";
import type { Call } from "./call.ts";
import { defaultAnswer } from "./default_answer.ts";

const STATUS_NAME = /^(?:code|(?:http_?)?status(?:_?code)?)$/i;
const MESSAGE_NAME = /^(?:error|detail|(?:error_?)?(?:message|msg|description))$/i;

/** Whether the spec describes a status. Where `default` is all that could be a success, it describes no failure. */
export function describesStatus(operation: Operation, status: number): boolean {
  const response = declaredResponse(operation, status);
  if (response?.status !== "default" || status < 400) return response !== undefined;
  return operation.responses.some((each) => /^[23]/.test(each.status));
}

/**
 * The spec's answer with a status, or else a plain one. A generated body is made to tell the status and the message,
 * where it has fields for them; an example goes out as written.
 */
export function statusAnswer({ spec, operation, wishes }: Call, status: number, message: string): Answer {
  if (!describesStatus(operation, status)) {
    return mayHaveBody(status) ? jsonAnswer(status, { error: message }) : { status, headers: {}, content: undefined };
  }
  const steering = { status: { value: status, path: "status" } };
  const answer = defaultAnswer(spec.schemas, operation, { ...wishes, steering, asksForStream: false });
  const { content } = answer;
  if (status < 400 || content?.kind !== "value" || content.declared?.examples.length) return answer;
  const outline = outlineOf(spec.schemas, content.declared?.schema);
  let { value } = content;
  for (const [name, fact] of [[STATUS_NAME, status], [MESSAGE_NAME, message]] as const) {
    const told = tell(value, name, fact);
    if (outline.accepts(told, "response")) value = told;
  }
  return { ...answer, content: { ...content, value } };
}

/** A copy with `fact` in each field of such a name that holds its type. */
function tell(body: Json, name: RegExp, fact: string | number): Json {
  if (Array.isArray(body)) return body.map((item) => tell(item, name, fact));
  if (!isJsonObject(body)) return body;
  const members = Object.entries(body).map(([key, member]): [string, Json] => [
    key,
    name.test(key) && typeof member === typeof fact ? fact : tell(member, name, fact),
  ]);
  return Object.fromEntries(members);
}
