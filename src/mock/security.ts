import type { SecurityRequirement, SecurityScheme } from "@steadfast/openapi";
import type { CheckedRequest } from "../contract/checked_request.ts";
import { splitForm, splitPair } from "../contract/decode/field.ts";
import { diagnose } from "../contract/findings.ts";
import { isHeaderName } from "../contract/header.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { forHeader } from "../diagnostics/escape.ts";
import { clip } from "../diagnostics/wording.ts";
import type { Answer } from "./answer.ts";
import type { Call } from "./call.ts";
import type { Step } from "./chain.ts";
import { MOCK_CODES } from "./codes.ts";
import { statusAnswer } from "./status_answer.ts";

const BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/;

/** Turns away a request that meets none of its operation's security requirements. Only their form is judged. */
export const SECURITY_STEP: Step = {
  seesRejected: true,
  concerns: ({ security }) => security.length > 0,
  answer(call, next) {
    const isAdmitted = call.operation.security.some((schemes) => schemes.every((one) => isMet(one, call.checked)));
    return isAdmitted ? next() : turnAway(call);
  },
};

function turnAway(call: Call): Answer {
  const { spec, operation, diagnostics } = call;
  const diagnostic = diagnoseLack(call);
  // An API tells a stranger nothing about the rest of the request.
  diagnostics.splice(0, diagnostics.length, diagnostic);
  const challenges = new Set(operation.security.flat().flatMap((scheme) => challengeOf(scheme, spec.title) ?? []));
  const answer = statusAnswer(call, 401, diagnostic.message);
  return { ...answer, headers: { ...answer.headers, "www-authenticate": [...challenges].join(", ") } };
}

function diagnoseLack({ operation: { name, node, security }, checked }: Call): Diagnostic {
  const attempts = security.map((schemes) => ({ schemes, unmet: schemes.filter((one) => !isMet(one, checked)) }));
  const begun = attempts.find(({ schemes, unmet }) => unmet.length < schemes.length);
  const [lacking] = (begun ?? attempts[0])?.unmet ?? [];
  const own = node.child("security");
  return diagnose(MOCK_CODES.missingCredentials, {
    message: `\`${name}\` needs ${[...new Set(security.map(describeRequirement))].join(", or ")}`,
    path: lacking?.type === "apiKey" ? `${lacking.in}.${lacking.parameterName}` : "header.authorization",
    expected: security.map((schemes) => schemes.map((scheme) => scheme.name)),
    primary: own.exists
      ? { at: own, part: "key", label: "required here" }
      : lacking && { at: lacking.node, part: "key", label: "the document's `security` asks for this" },
    help: begun === undefined ? helpWithAuthorization(checked) : `also send ${describeRequirement(begun.unmet)}`,
  });
}

function isMet(scheme: SecurityScheme, checked: CheckedRequest): boolean {
  switch (scheme.type) {
    case "apiKey":
      return hasKey(scheme.in, scheme.parameterName, checked);
    case "http": {
      const credentials = credentialsOf(scheme.scheme, checked);
      return scheme.scheme === "basic" ? credentials.some(isUserAndPassword) : credentials.length > 0;
    }
    case "oauth2":
    case "openIdConnect":
      return ["bearer", "dpop"].some((name) => credentialsOf(name, checked).length > 0);
    case "mutualTLS":
      // The server never asks for a client's certificate, so no client could meet this otherwise.
      return true;
  }
}

function hasKey(location: "query" | "header" | "cookie", name: string, { request, query }: CheckedRequest): boolean {
  if (location === "header") return isHeaderName(name) && Boolean(request.headers.get(name));
  if (location === "query") return splitForm(query.slice(1)).some((field) => field.name === name && field.text !== "");
  return (request.headers.get("cookie") ?? "").split(";").map((cookie) => splitPair(cookie.trim()))
    .some(([key, value]) => key === name && value !== "");
}

/** What follows a scheme's name in `Authorization`. A header that was sent twice arrives joined by a comma. */
function credentialsOf(scheme: string, { request }: CheckedRequest): string[] {
  return (request.headers.get("authorization") ?? "").split(",").map((part) => splitPair(part.trim(), " "))
    .filter(([name, credentials]) => name.toLowerCase() === scheme && credentials !== "")
    .map(([, credentials]) => credentials.trim());
}

/** RFC 7617. */
function isUserAndPassword(credentials: string): boolean {
  return BASE64.test(credentials) && atob(credentials).includes(":");
}

/** Says what is wrong with the header without quoting it, since it may hold a real secret. */
function helpWithAuthorization(checked: CheckedRequest): string {
  const header = checked.request.headers.get("authorization");
  if (header === null) return "send the credentials; any value will do";
  if (!header.includes(" ")) return "write `Authorization` as the scheme's name, a space and the credentials";
  return credentialsOf("basic", checked).some((credentials) => !isUserAndPassword(credentials))
    ? "write `Basic` credentials as `user:password` in base64"
    : "`Authorization` names a scheme that this operation does not take";
}

function describeRequirement(schemes: SecurityRequirement): string {
  return schemes.map((scheme) => {
    if (scheme.type === "mutualTLS") return "a client certificate";
    if (scheme.type !== "apiKey") return `\`Authorization: ${clip(httpSchemeOf(scheme))} ...\``;
    return `the ${scheme.in === "query" ? "query parameter" : scheme.in} \`${clip(scheme.parameterName)}\``;
  }).join(" and ");
}

function httpSchemeOf(scheme: SecurityScheme): string {
  return scheme.type === "http" ? scheme.scheme.replace(/^./, (first) => first.toUpperCase()) : "Bearer";
}

/** RFC 9110 wants a challenge on every 401. An API key has no registered scheme, so it gets the customary one. */
function challengeOf(scheme: SecurityScheme, realm: string): string | undefined {
  if (scheme.type === "mutualTLS") return undefined;
  const parameters = `realm=${quoted(realm)}`;
  if (scheme.type === "apiKey") return `ApiKey ${parameters}, in="${scheme.in}", name=${quoted(scheme.parameterName)}`;
  const name = httpSchemeOf(scheme);
  return `${isHeaderName(name) ? name : "Unknown"} ${parameters}`;
}

function quoted(text: string): string {
  return `"${forHeader(clip(text)).replace(/["\\]/g, "\\$&")}"`;
}
