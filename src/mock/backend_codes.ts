import { entriesOf } from "../contract/codes/define.ts";

const sdkError = entriesOf("sdk-issue", "error");
const serverError = entriesOf("server-issue", "error");

/** The codes of security checks, handlers and the proxy. */
export const BACKEND_CODES = {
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
