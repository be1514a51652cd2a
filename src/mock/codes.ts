import { ambiguousError, contentNote, sdkError, serverError } from "../diagnostics/define_code.ts";

/** The codes for answers that the mock cannot give, and for what goes wrong in its security, handlers and proxy. */
export const MOCK_CODES = {
  unknownStatus: sdkError("E8001", "unknown-status", {
    what: "The request asks for a status that the operation does not declare.",
    why: "The mock answers only as the spec says, and another status would let the test pass for the wrong reason.",
    bad: "GET /pets/1\nPrefer: code=418",
    good: "GET /pets/1\nPrefer: code=404",
    fix: "Ask for one of the statuses listed, or declare this one, its range or `default` in the spec.",
  }),
  unknownExample: sdkError("E8002", "unknown-example", {
    what: "The request asks for an example by a name that the response does not have.",
    why: "Sending another example would let the test pass for the wrong reason.",
    bad: "GET /pets/1?__example=fish",
    good: "GET /pets/1?__example=dog",
    fix: "Ask for one of the names listed, or add the example under the media type's `examples`.",
  }),
  unusableControl: sdkError("E8003", "unusable-control", {
    what: "A query parameter or preference that steers the mock has a value that is malformed or past its limit.",
    why: "The request asked for something, and ignoring that would hide the slip.",
    bad: "GET /pets?__delay=soon",
    good: "GET /pets?__delay=500ms",
    fix: "Write the value in the form that the message gives.",
  }),
  answerTooLarge: ambiguousError("E8004", "answer-too-large", {
    what: "The answer would be larger than the limit on generated bodies.",
    why: "Array sizes multiply at each level. The size may come from the request, a flag or the schema's `minItems`.",
    bad: "GET /pets\nX-Steady-Array-Size: 1000000000",
    good: "GET /pets\nX-Steady-Array-Size: 100",
    fix: "Ask for smaller arrays, give the response an example, or raise the limit that the message names.",
  }),
  stateFull: ambiguousError("E8005", "state-full", {
    what: "The request would take the stored state past one of its limits.",
    why: "State is kept in memory, and making room by forgetting an item would fail some other test.",
    bad: "POST /pets\nX-Steady-Namespace: test-10001",
    good: "POST /_x-steady/reset\nX-Steady-Namespace: test-1",
    fix: "Reset each namespace when its test ends, or raise the limit that the message names.",
  }),
  unstoredValue: contentNote("E8006", "unstored-value", {
    what: "Under `--stateful`, a field was not stored, because the schema of the item rules its value out.",
    why: "Answers must satisfy their schema, and the request's schema allows more than theirs does.",
    bad: 'PATCH /pets/1\n\n{"age": -1}',
    good: 'PATCH /pets/1\n\n{"age": 1}',
    fix: "Send a value that an answer can hold, and give the request's schema the same bounds.",
  }),
  missingCredentials: sdkError("E8020", "missing-credentials", {
    what: "Under `--check-security`, the request meets none of its operation's security requirements.",
    why: "The real API would refuse the request before looking at anything else in it.",
    bad: "GET /orders",
    good: "GET /orders\nAuthorization: Bearer any-token",
    fix: "Send every credential of one requirement. Only their form is checked, so any value will do.",
  }),
  handlerFailed: serverError("E8021", "handler-failed", {
    what: "A handler or middleware threw, took too long, or gave something that is no answer.",
    why: "The fault is in the handlers' module, not in the request.",
    bad: "getPet: () => ({ name: 'Rex' })",
    good: "getPet: () => ({ body: { name: 'Rex' } })",
    fix: "Mend the handler. To answer with an error on purpose, return its `status` and `body`.",
  }),
  backendUnreachable: serverError("E8022", "backend-unreachable", {
    what: "The backend behind `--proxy` could not be reached, or broke off its answer.",
    why: "The request was forwarded as it came, so the fault lies with the backend or the way to it.",
    bad: "steadfast --proxy http://localhost:8080 api.yaml  # nothing listens there",
    good: "steadfast --proxy http://localhost:8000 api.yaml",
    fix: "Start the backend, or correct the URL.",
  }),
  backendTooSlow: serverError("E8023", "backend-too-slow", {
    what: "The backend behind `--proxy` sent nothing for longer than the `proxy-timeout-ms` limit.",
    why: "Without a limit, a backend that hangs would hang every client with it.",
    bad: "steadfast --proxy http://localhost:8000 api.yaml  # the backend takes a minute",
    good: "steadfast --proxy http://localhost:8000 --limit proxy-timeout-ms=120000 api.yaml",
    fix: "Find out what holds the backend up, or raise the limit.",
  }),
  unforwardable: sdkError("E8024", "unforwardable-request", {
    what: "The request was not forwarded, because it could lead the backend outside the URL given to `--proxy`.",
    why: "Servers disagree on what `..` and a backslash mean in a path, and `CONNECT` asks for another host.",
    bad: "GET /files/..%2f..%2fadmin",
    good: "GET /files/report.pdf",
    fix: "Resolve dot segments in the client, and write paths with forward slashes.",
  }),
} as const;
