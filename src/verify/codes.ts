import { serverError, serverWarning, setupError, setupWarning } from "../diagnostics/define_code.ts";

/** The codes for what only calling a live API can show. What is wrong within an answer has the response codes. */
export const VERIFY_CODES = {
  unreachable: serverError("E7001", "unreachable", {
    what: "The connection failed, or the whole answer did not arrive in time.",
    why: "An operation that does not answer cannot keep its contract.",
    bad: "GET /pets\n(connection refused)",
    good: "GET /pets\nHTTP/1.1 200 OK",
    fix: "Check the base URL and that the API is running. For a slow API, raise `--timeout`.",
  }),
  missingOperation: serverError("E7002", "missing-operation", {
    what:
      "The API answers 501, a 405 that the operation does not give a meaning, or 404 to a request in which no identifier was made up.",
    why: "The spec promises an operation that clients cannot call.",
    bad: "GET /pets\nHTTP/1.1 404 Not Found",
    good: "GET /pets\nHTTP/1.1 200 OK",
    fix: "Implement the operation or take it out of the spec. If all are missing, the base URL may lack a path.",
  }),
  serverFailure: serverError("E7003", "server-error", {
    what: "The API answers a valid request with a 5xx status.",
    why: "Even where the spec declares the status, it says that the server failed.",
    bad: "GET /pets\nHTTP/1.1 500 Internal Server Error",
    good: "GET /pets\nHTTP/1.1 200 OK",
    fix: "Look the request up in the server's log.",
  }),
  openAccess: serverError("E7004", "open-access", {
    what: "An operation that the spec secures succeeds without credentials.",
    why: "Either anyone can do what only some should, or the spec makes clients ask for credentials needlessly.",
    bad: "# spec: security: [{bearer: []}]\nGET /orders\nHTTP/1.1 200 OK",
    good: "GET /orders\nHTTP/1.1 401 Unauthorized",
    fix: "Refuse the request, or give the operation `security: []` if it is meant to be open.",
  }),
  undeclaredRedirect: serverError("E7005", "undeclared-redirect", {
    what: "The API answers with a redirect that the operation does not declare.",
    why: "Redirects are not followed, since they could take a request and its credentials anywhere.",
    bad: "GET /pets\nHTTP/1.1 301 Moved Permanently\nLocation: https://api.example.com/pets",
    good: "GET /pets\nHTTP/1.1 200 OK",
    fix: "If the API lives where the redirect leads, give that as the base URL. Otherwise declare the status.",
  }),
  needsCredentials: setupWarning("E7006", "needs-credentials", {
    what: "The API wants credentials, and none were given or it does not accept them.",
    why: "The operation's real answer goes unchecked.",
    bad: "steadfast verify api.yaml --base-url URL",
    good: "steadfast verify api.yaml --base-url URL --auth bearer:$TOKEN",
    fix: "Give credentials with `--auth` or `--header`.",
  }),
  forbidden: setupWarning("E7007", "forbidden", {
    what: "The API answers 403 to the credentials given.",
    why: "The operation's real answer goes unchecked.",
    bad: "GET /admin/users\nHTTP/1.1 403 Forbidden",
    good: "steadfast verify api.yaml --base-url URL --exclude-path /admin",
    fix: "Give credentials with more rights, or leave the operation out with a filter.",
  }),
  rejectedInput: serverWarning("E7008", "rejected-input", {
    what: "The API refuses a request that the spec allows.",
    why: "The API has a rule that the spec does not state, and its real answer goes unchecked.",
    bad: '# spec: any string\n{"currency": "string"}\nHTTP/1.1 422 Unprocessable Content',
    good: '# spec: example: EUR\n{"currency": "EUR"}\nHTTP/1.1 201 Created',
    fix: "State the rule in the schema, give the request an example that works, or give a value with `--param`.",
  }),
  rateLimited: setupWarning("E7009", "rate-limited", {
    what: "The API still answers 429 after the retries, or asks for a longer wait than is allowed.",
    why: "The operation's real answer goes unchecked.",
    bad: "HTTP/1.1 429 Too Many Requests\nRetry-After: 3600",
    good: "HTTP/1.1 429 Too Many Requests\nRetry-After: 2",
    fix: "Lower `--concurrency`, or raise `--retry-wait`.",
  }),
  nothingChecked: setupError("E7010", "nothing-checked", {
    what: "No operation gave an answer that could be held to the spec.",
    why: "A run that checked nothing says nothing of the API, so it must not pass.",
    bad: "0 of 12 operations checked",
    good: "12 of 12 operations checked",
    fix: "See how the operations were classed: give credentials, real identifiers or `--write`, or widen the filters.",
  }),
  cutShort: setupError("E7011", "cut-short", {
    what: "The run ended early, because it was interrupted or the API stopped answering.",
    why: "Operations were left untried, so the run must not pass.",
    bad: "HTTP/1.1 429 Too Many Requests\n(to every request)",
    good: "HTTP/1.1 200 OK",
    fix: "Run it again once the API answers.",
  }),
} as const;
