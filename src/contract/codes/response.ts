import { serverError, serverWarning, setupInfo, specInfo } from "../../diagnostics/define_code.ts";
import type { CodeEntry } from "../../diagnostics/diagnostic.ts";

export const undeclaredStatus: CodeEntry = serverError("E6001", "undeclared-status", {
  what: "The answer has a status that the operation declares neither by code, nor by range, nor as `default`.",
  why: "An SDK has a type for each declared response, and none for this one.",
  bad: "# spec: responses: {201: ...}\nHTTP/1.1 200 OK",
  good: "HTTP/1.1 201 Created",
  fix: "Answer with a declared status, or add this one to `responses`.",
});

export const undeclaredMediaType: CodeEntry = serverError("E6002", "undeclared-media-type", {
  what: "The answer's `Content-Type` is absent or none of those that its response declares.",
  why: "A client picks its parser by the declared media type.",
  bad: "# spec: content: {application/json: ...}\nContent-Type: text/html",
  good: "Content-Type: application/json",
  fix: "Send a declared media type, or add this one to the response's `content`.",
});

export const missingResponseHeader: CodeEntry = serverError("E6003", "missing-response-header", {
  what: "The answer lacks a header that its response marks `required`.",
  why: "Clients may rely on a required header being there.",
  bad: "# spec: headers: {Location: {required: true}}\nHTTP/1.1 201 Created",
  good: "HTTP/1.1 201 Created\nLocation: /pets/7",
  fix: "Send the header, or make it optional in the spec.",
});

export const unreadableResponse: CodeEntry = serverError("E6004", "unreadable-response", {
  what: "The answer's body is empty where content is declared, or is not in the format that it claims.",
  why: "The server names the format and writes the body, and a client fails on parsing it.",
  bad: "Content-Type: application/json\n\nOK",
  good: 'Content-Type: application/json\n\n{"status": "ok"}',
  fix: "Send the declared content, or correct the header.",
});

export const responseShape: CodeEntry = serverError("E6005", "response-shape", {
  what: "A value in the answer's body or headers has the wrong type, lacks a property or has a forbidden one.",
  why: "SDKs deserialise by the schema, and fail or mislead their callers when the answer departs from it.",
  bad: '# spec: id is a required integer\n{"id": "7"}',
  good: '{"id": 7}',
  fix: "Make the server send what the schema says, or correct the schema.",
});

export const responseConstraint: CodeEntry = serverError("E6006", "response-constraint", {
  what: "A value in the answer has the right type but breaks its format, pattern, bounds or length.",
  why: "The server promises these constraints. A client that parses a date by its format fails on another.",
  bad: '# spec: format: date-time\n{"created": "2024-05-01 10:00"}',
  good: '{"created": "2024-05-01T10:00:00Z"}',
  fix: "Make the server meet the constraint, or relax it in the spec.",
});

export const staleSchema: CodeEntry = serverError("E6007", "stale-schema", {
  what: "The answer has a null that its schema does not allow, or a value that its `enum` does not list.",
  why: "It breaks the contract, most often because the API has moved on and the spec has not.",
  bad: '# spec: enum: [open, closed]\n{"state": "archived"}',
  good: '# spec: enum: [open, closed, archived]\n{"state": "archived"}',
  fix: "If the server means it, make the edit to the spec that the help gives.",
});

export const undeclaredField: CodeEntry = specInfo("E6008", "undeclared-field", {
  what: "The answer has a property that its schema neither declares nor forbids.",
  why: "That is legal, but SDKs made from the spec cannot offer the field, and it may have been sent by mistake.",
  bad: '# spec: properties: {id: ...}\n{"id": 7, "internal_score": 3}',
  good: '{"id": 7}',
  fix: "Declare the property, or stop sending it.",
});

export const writeOnlySent: CodeEntry = serverWarning("E6009", "write-only-sent", {
  what: "The answer has a property that its schema marks `writeOnly`.",
  why: "Such properties are usually secrets, which the server has promised not to give back.",
  bad: '# spec: password is writeOnly\n{"name": "ada", "password": "hunter2"}',
  good: '{"name": "ada"}',
  fix: "Leave the property out of answers.",
});

export const uncheckedResponse: CodeEntry = setupInfo("E6010", "unchecked-response", {
  what: "The answer's body is past a limit or in an encoding that cannot be undone, so it was not checked.",
  why: "Nobody is to blame. The note keeps an unchecked body from passing for a checked one.",
  bad: "Content-Type: application/json; charset=ebcdic",
  good: "Content-Type: application/json",
  fix: "Raise the limit that the message names, or have the server use a common encoding.",
});
