import { decompress } from "../../contract/body/read.ts";
import { ResponseCheck } from "../../contract/response_check.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { forHeader } from "../../diagnostics/escape.ts";
import type { Answer } from "../answer.ts";
import type { Call } from "../call.ts";
import { encodeContent } from "../encode/encode.ts";

/** Holds an answer to its operation in the form in which it will be sent. Its frames must be a list. */
export async function checkAnswer(answer: Answer, { spec, operation, wishes }: Call): Promise<readonly Diagnostic[]> {
  const { status, content, cookies = [] } = answer;
  const { limits } = wishes.options;
  const wire = content?.kind === "stream"
    ? { mediaType: content.mediaType, body: [...content.frames].join("") }
    : content && encodeContent(spec.schemas, content);
  const headers = new Headers(answer.headers);
  for (const cookie of cookies) headers.append("set-cookie", cookie);
  if (wire !== undefined) headers.set("content-type", forHeader(wire.mediaType));
  const check = new ResponseCheck(spec.schemas, operation, { status, headers }, limits);
  if (check.readsBody) {
    const bytes = typeof wire?.body === "object" ? wire.body : new TextEncoder().encode(wire?.body);
    await decompress(bytes, headers.get("content-encoding") ?? "", limits)
      .then((plain) => check.checkBody(plain), (error) => check.reportUnreadable(error));
  }
  return check.diagnostics;
}
