import { ambiguousInfo, ambiguousWarning, contentNote, sdkError, sdkWarning } from "../../diagnostics/define_code.ts";
import type { CodeEntry } from "../../diagnostics/diagnostic.ts";

export const unknownPath: CodeEntry = sdkError("E2001", "unknown-path", {
  what: "No path of the spec fits the request. The answer is 404.",
  why: "The client builds the URL, and the spec lists every path that there is. Case and a final slash matter.",
  bad: "# spec: /pets\nGET /pet",
  good: "GET /pets",
  fix: "Correct the URL or the client's base URL. If the endpoint exists, add it to the spec.",
});

export const unknownMethod: CodeEntry = sdkError("E2002", "unknown-method", {
  what: "The path exists, but not with this method. The answer is 405, with the methods in `Allow`.",
  why: "The client chooses the method, and the spec lists those of each path. That goes for HEAD and OPTIONS too.",
  bad: "# spec: PATCH /pets/{id}\nPUT /pets/1",
  good: "PATCH /pets/1",
  fix: "Send one of the declared methods.",
});

export const missingQueryParameter: CodeEntry = sdkError("E3002", "missing-query-parameter", {
  what: "A required query parameter, or a required member of one, is absent.",
  why: "The spec marks it `required`, so the client must always send it. A `default` does not excuse it.",
  bad: "# spec: {name: q, in: query, required: true}\nGET /search",
  good: "GET /search?q=tea",
  fix: "Send the parameter, or make it optional in the spec.",
});

export const missingHeader: CodeEntry = sdkError("E3004", "missing-header", {
  what: "A required header, of the request or of a multipart part, is absent.",
  why: "The spec marks it `required`, so the client must always send it.",
  bad: "# spec: {name: X-Tenant, in: header, required: true}\nGET /pets",
  good: "GET /pets\nX-Tenant: acme",
  fix: "Send the header, or make it optional in the spec.",
});

export const missingBody: CodeEntry = sdkError("E3005", "missing-body", {
  what: "A required body is absent, empty where its format cannot be, or sent without a `Content-Type`.",
  why: "The spec marks the body `required`. Even one whose properties are all optional must be sent, as `{}`.",
  bad: "# spec: requestBody: {required: true}\nPOST /pets",
  good: "POST /pets\nContent-Type: application/json\n\n{}",
  fix: "Send a body and its `Content-Type`, or make the body optional in the spec.",
});

export const undeclaredContentType: CodeEntry = sdkError("E3006", "undeclared-content-type", {
  what: "The body's `Content-Type` is none of those that the operation takes.",
  why: "The client chooses the encoding, and the spec lists those that the server reads.",
  bad: "# spec: content: {application/json: ...}\nContent-Type: text/plain",
  good: "Content-Type: application/json",
  fix: "Send a declared media type, or add this one to the operation's `content`.",
});

export const queryNotation: CodeEntry = sdkWarning("E3014", "query-notation", {
  what: "A declared query parameter is written in another notation than the expected one.",
  why: "The server would not recognise the name, and would act as if the parameter were absent.",
  bad: "# spec: an array with the default style\nGET /pets?id[]=1&id[]=2",
  good: "GET /pets?id=1&id=2",
  fix: "Write it as its `style` says. If the API does read this notation, pass `--validator-query-array-format` or " +
    "`--validator-query-object-format`.",
});

export const undeclaredQueryParameter: CodeEntry = ambiguousInfo(
  "E3015",
  "undeclared-query-parameter",
  {
    what: "The query has a parameter that the operation does not declare.",
    why: "Either the client made it up or the spec leaves it out. Most servers ignore it.",
    bad: "# spec: limit\nGET /pets?limt=5",
    good: "GET /pets?limit=5",
    fix: "Correct or drop the name, or declare the parameter.",
  },
);

export const wrongContentLength: CodeEntry = sdkError("E3019", "wrong-content-length", {
  what: "The body is not as long as its `Content-Length` says.",
  why: "The client frames the request. Counting characters in place of bytes is the usual cause.",
  bad: 'Content-Length: 3\n\n"é"',
  good: 'Content-Length: 4\n\n"é"',
  fix: "Let the HTTP library set `Content-Length`.",
});

export const malformedContentType: CodeEntry = sdkError("E3020", "malformed-content-type", {
  what: "The `Content-Type` header is no media type.",
  why: "The client writes the header, and without `type/subtype` no server can tell how to read the body.",
  bad: "Content-Type: ; utf-8",
  good: "Content-Type: application/json; charset=utf-8",
  fix: "Send `type/subtype`, with any parameters after it.",
});

export const malformedBody: CodeEntry = sdkError("E3021", "malformed-body", {
  what: "The body, or a part of it, cannot be read as the JSON, XML, multipart or gzip that it says it is.",
  why: "The client serialises the body and names its format, and the two disagree.",
  bad: "Content-Type: application/json\n\n{name: Rex}",
  good: 'Content-Type: application/json\n\n{"name": "Rex"}',
  fix: "Serialise the body with a library for its format, or correct the header.",
});

export const malformedAccept: CodeEntry = sdkWarning("E3022", "malformed-accept", {
  what: "The `Accept` header holds no media type or range.",
  why: "The client writes the header, and a server cannot tell from it what to send.",
  bad: "Accept: ;;;",
  good: "Accept: application/json",
  fix: "List media types, or leave the header out.",
});

export const formNotation: CodeEntry = sdkWarning("E3023", "form-notation", {
  what: "A declared form field is written in another notation than the one that a flag, header or `encoding` sets.",
  why: "The server would not recognise the name, and would act as if the field were absent.",
  bad: "# --validator-form-object-format=brackets\nowner.name=Ada",
  good: "owner[name]=Ada",
  fix: "Write the field in the set notation, or set the one that the API reads.",
});

export const brokenPercentEncoding: CodeEntry = ambiguousWarning("E3024", "broken-percent-encoding", {
  what: "A parameter or form field has a `%` that two hex digits do not follow.",
  why:
    "The text went into the URL or form unencoded. Some servers refuse it; others read it as the mock does, as it is.",
  bad: "GET /search?q=100%",
  good: "GET /search?q=100%25",
  fix: "Percent-encode the value.",
});

export const limitExceeded: CodeEntry = sdkError("E3026", "limit-exceeded", {
  what: "The request is too large, too deeply nested or too slow to be read. The answer is 413, 400 or 408.",
  why: "The limits keep one request from stalling the mock, and lie well above what clients send on purpose.",
  bad: "# a body nested 1,000 levels deep\n[[[[[[[[ ... ]]]]]]]]",
  good: "[[1, 2], [3]]",
  fix: "Look for a runaway loop in the client. If the request is meant, raise the limit that the message names.",
});

export const uncheckedBody: CodeEntry = contentNote("E4012", "unchecked-body", {
  what: "The body is compressed or encoded in a way that the mock cannot undo, so it was not checked.",
  why: "Nobody is to blame. The note keeps an unchecked body from passing for a checked one.",
  bad: "Content-Encoding: zstd",
  good: "Content-Encoding: gzip",
  fix: "In tests, send the body as it is or with `gzip` or `deflate`, in a common character set.",
});

export const partContentType: CodeEntry = contentNote("E4011", "part-content-type", {
  what: "A multipart part states a media type that its `encoding` does not list.",
  why: "The caller supplies the file, and an SDK cannot know what is in it.",
  bad: "# spec: encoding: {photo: {contentType: image/png}}\nContent-Type: text/plain",
  good: "Content-Type: image/png",
  fix: "Upload a file of a listed type, and name that type.",
});

export const abandonedBody: CodeEntry = ambiguousWarning("E3027", "abandoned-body", {
  what: "The client closed the connection before it had sent the whole body, so the request had no effect.",
  why: "A test may cancel an upload on purpose, or the client may have announced more bytes than it had.",
  bad: 'Content-Length: 100\n\n{"name":',
  good: 'Content-Length: 14\n\n{"name":"Rex"}',
  fix: "Unless the request was cancelled on purpose, check how the client works out `Content-Length`.",
});
