import type { SecurityScheme, Spec } from "@steadfast/openapi";
import { toBase64 } from "@steadfast/json-schema";
import { isHeaderName, isHeaderValue } from "../contract/header.ts";
import type { Mask } from "../server/mask.ts";
import { VerifyOptionError, type VerifyOptions } from "./options.ts";

/** Something of the user's that goes with each request. */
export interface Addition {
  readonly in: "header" | "query" | "cookie";
  readonly name: string;
  readonly value: string;
  /** Whether it is left out when an operation is tried without credentials. */
  readonly isCredential: boolean;
  /** The parts of it that no output may show. */
  readonly secrets: readonly string[];
}

type ApiKeyScheme = Extract<SecurityScheme, { type: "apiKey" }>;

const AUTH_FORMS = "write `bearer:TOKEN`, `basic:USER:PASSWORD` or `apikey:NAME:VALUE`";
/** Any other header may be a credential under a name of the API's own, so its value is never shown. */
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|user-agent|prefer|origin|x-steady-.*|.*-(?:version|beta))$/i;
/** The client writes these itself, and `Host` would name another site. */
const CLIENT_HEADER = /^(?:host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect|te)$/i;

/** Whether a header may be set by the spec or the user. */
export function isSettableHeader(name: string): boolean {
  return isHeaderName(name) && !CLIENT_HEADER.test(name);
}

/** What the options add to each request. Throws `VerifyOptionError`. */
export function additionsOf(spec: Spec, mask: Mask, { auth = [], header = {} }: VerifyOptions): Addition[] {
  const additions = [
    ...auth.map((text) => readAuth(spec, text)),
    ...Object.entries(header).map(([name, value]) => headerAddition(mask, name, value.trim())),
  ];
  const names = new Set<string>();
  for (const { in: location, name, value } of additions.filter((addition) => addition.in !== "query")) {
    // A name that is no name may be a credential in the wrong place, so it is not quoted.
    if (!isHeaderName(name)) {
      throw new VerifyOptionError(`the name of a ${location} has a character that it cannot hold`);
    }
    if (!isSettableHeader(name)) throw new VerifyOptionError(`the header \`${name}\` cannot be set`);
    if (!isHeaderValue(value)) {
      throw new VerifyOptionError(`the value for \`${name}\` has a character that a header cannot hold`);
    }
    const key = `${location} ${name.toLowerCase()}`;
    if (names.has(key)) {
      throw new VerifyOptionError(`the ${location} \`${name}\` is given twice`, "keep one of the two");
    }
    names.add(key);
  }
  return additions;
}

function readAuth(spec: Spec, text: string): Addition {
  const [, kind = "", rest = ""] = /^(bearer|basic|apikey):(.*)$/is.exec(text.trim()) ?? [];
  const [, name = "", value = ""] = /^([^:]*):(.*)$/s.exec(rest) ?? [];
  const authorization = (value: string, secrets: readonly string[]): Addition => {
    return { in: "header", name: "Authorization", value, isCredential: true, secrets };
  };
  if (kind === "") throw new VerifyOptionError("the credentials are of no known kind", AUTH_FORMS);
  if (/^bearer$/i.test(kind) && rest !== "") return authorization(`Bearer ${rest}`, [rest]);
  if (/^basic$/i.test(kind) && name + value !== "") {
    const encoded = toBase64(rest);
    // Some APIs take a key as the user name, with no password or a token one.
    return authorization(`Basic ${encoded}`, [
      encoded,
      rest,
      value,
      ...value.length < 2 || name.length > 15 ? [name] : [],
    ]);
  }
  if (/^apikey$/i.test(kind) && name !== "" && value !== "") {
    const scheme = apiKeyNamed(spec, name);
    return {
      in: scheme?.in ?? "header",
      name: scheme?.parameterName ?? name,
      value,
      isCredential: true,
      secrets: [value],
    };
  }
  throw new VerifyOptionError(
    `the \`${kind.toLowerCase()}\` credentials are incomplete`,
    `${AUTH_FORMS}; if a part comes from a variable, check that it is set`,
  );
}

/** By the name under which it is sent, else by the name of its scheme. */
function apiKeyNamed(spec: Spec, name: string): ApiKeyScheme | undefined {
  const schemes = spec.operations.flatMap(({ security }) => security.flat()).filter((scheme) =>
    scheme.type === "apiKey"
  );
  return schemes.find(({ parameterName }) => parameterName.toLowerCase() === name.toLowerCase()) ??
    schemes.find((scheme) => scheme.name === name);
}

function headerAddition(mask: Mask, name: string, value: string): Addition {
  const isCredential = mask.isSecret(name) || /auth|key|session/i.test(name);
  // A server may echo only the token of `Bearer TOKEN`, or one cookie of several.
  const parts = value.split(";").map((part) => part.trim().replace(/^\w+ +|^[\w.-]+=(?!=*$)/, ""));
  const secrets = isCredential ? [value, ...parts] : HARMLESS_HEADER.test(name) || value.length < 8 ? [] : [value];
  return { in: "header", name, value, isCredential, secrets };
}
