import { isJsonObject, type Json, type JsonObject, setMember, stringifyJson } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { HIDDEN, hideQuotations } from "./quotations.ts";

/** Judged without separators and in lower case, so `max_tokens` and `token_type` are not credentials. */
const CREDENTIAL_NAME = new RegExp(
  "password|passphrase|(?:passwd|pwd|secret|token|credentials?|authorization|cookie|signature|jwt|cv[cv]|sessionid|" +
    "(?:api|access|secret|private|auth|signing|subscription)key)$",
);
const CURSOR_NAME = /(?:page|next|continuation|pagination|sync)token$/;
/** Found in every name that `CREDENTIAL_NAME` matches: a quick way to clear most queries. */
const CREDENTIAL_HINTS = "pass|pwd|secret|token|credential|auth|cookie|signature|jwt|cv[cv]|session|key|%[^=&]*=";

const JSON_TYPES: ReadonlySet<Json> = new Set(["null", "boolean", "number", "string", "array", "object"]);
/** How a message ends when it quotes what arrived. */
const FOUND = /, found (?!null$|true$|false$).*/s;

const QUERY_PAIR = /(?<=^|[?&])([^=&?]*)=([^&]*)/g;

/** The ways in which raw text gives a name a value: the name with what leads to the value, and the value. */
const NOTATIONS: readonly { readonly name: RegExp; readonly value: RegExp; readonly hidden: string }[] = [
  // JSON. Broken text cannot be trusted to say where a collection ends, so one takes all the rest with it.
  {
    name: /["']([\w.-]{1,64})["']\s*:\s*/g,
    value: /"(?:[^"\\]|\\.)*"?|'[^']*'?|[[{].*|[^,}\s]*/sy,
    hidden: `"${HIDDEN}"`,
  },
  // A form, or an XML attribute.
  { name: /(?<![\w%.[\]-])([\w%.[\]-]{1,128})=/g, value: /"[^"]*"?|[^&;\s`]*/y, hidden: HIDDEN },
  // An XML element.
  { name: /<([\w.:-]{1,64})(?:\s[^<>]{0,256})?>/g, value: /(?:<!\[CDATA\[)?[^<]*/y, hidden: HIDDEN },
  // A multipart part.
  { name: /\bname="([^"]{1,128})"[^]{0,256}?\r?\n\r?\n/g, value: /.*?(?=\r?\n--|$)/sy, hidden: HIDDEN },
];

/** Hides credentials in what is shown of a request: those known by their name, and the spec's API keys. */
export class Mask {
  readonly #apiKeyNames: ReadonlySet<string>;
  readonly #queryHint: RegExp;

  constructor(spec: Spec) {
    const names = apiKeyNames(spec);
    this.#apiKeyNames = new Set(names.map(squeeze));
    this.#queryHint = new RegExp([CREDENTIAL_HINTS, ...names.map((name) => name.replace(/\W/g, "."))].join("|"), "i");
  }

  /** A query, still percent-encoded. */
  query(query: string): string {
    if (query === "" || !this.#queryHint.test(query)) return query;
    return query.replace(QUERY_PAIR, (pair, name: string) => this.#isSecretPath(name) ? `${name}=${HIDDEN}` : pair);
  }

  headers(headers: Iterable<readonly [string, string]>): Record<string, string> {
    return Object.fromEntries(Array.from(headers, ([name, value]) => [
      name.toLowerCase(),
      // Such headers as `Referer` and `Location` carry a query.
      this.isSecret(name) ? HIDDEN : value.replace(/\?.*/s, (query) => this.query(query)),
    ]));
  }

  /** A copy of a value. Each value that is hidden in it is added to `hidden`. */
  value(value: Json, hidden: Json[] = []): Json {
    if (Array.isArray(value)) return value.map((item) => this.value(item, hidden));
    if (!isJsonObject(value)) return value;
    const copy: JsonObject = {};
    for (const [name, member] of Object.entries(value)) {
      const hides = canBeSecret(member) && this.#isSecretPath(name);
      if (hides) hidden.push(member);
      setMember(copy, name, hides ? HIDDEN : this.value(member, hidden));
    }
    return copy;
  }

  /** Text that was not parsed, such as broken JSON or a stream of events. */
  text(text: string): string {
    return NOTATIONS.reduce((rest, { name, value, hidden }) => {
      let masked = "";
      let copied = 0;
      for (const match of rest.matchAll(name)) {
        if (match.index < copied || !this.#isSecretPath(match[1] ?? "")) continue;
        const start = value.lastIndex = match.index + match[0].length;
        masked += rest.slice(copied, start) + hidden;
        copied = start + (value.exec(rest)?.[0].length ?? 0);
      }
      return masked + rest.slice(copied);
    }, text);
  }

  /** A diagnostic about a request, less the credentials that it quotes. */
  diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { path = "", message, actual, primary, attribution } = diagnostic;
    const isSecret = actual !== undefined && canBeSecret(actual) && this.#isSecretPath(path);
    const hides = isSecret && !isNameOf(path, actual) && !JSON_TYPES.has(actual);
    const secrets: Json[] = hides ? [actual] : [];
    const shown = typeof actual === "string" ? this.text(actual) : actual && this.value(actual, secrets);
    const quotable = secrets.map((secret) => typeof secret === "string" ? secret : stringifyJson(secret));
    const hide = (text: string): string => hideQuotations(this.text(text), quotable);
    return {
      ...diagnostic,
      // `actual` may be only the type or the start of what the message goes on to quote.
      message: hide(isSecret && !isNameOf(path, actual) ? message.replace(FOUND, `, found ${HIDDEN}`) : message),
      actual: hides ? HIDDEN : shown,
      help: diagnostic.help && hide(diagnostic.help),
      notes: diagnostic.notes?.map(hide),
      primary: primary && { ...primary, label: primary.label && hide(primary.label) },
      attribution: attribution && { ...attribution, reasoning: attribution.reasoning.map(hide) },
    };
  }

  /** Whether a header, parameter or field of this name holds a credential. */
  isSecret(name: string): boolean {
    const squeezed = squeeze(name);
    return this.#apiKeyNames.has(squeezed) || (CREDENTIAL_NAME.test(squeezed) && !CURSOR_NAME.test(squeezed));
  }

  /** Whether any step of `a.b`, `a[b]` or `a%5Bb%5D` names a credential. */
  #isSecretPath(path: string): boolean {
    const decoded = path.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return this.isSecret(decoded) || decoded.split(/[.[\]]/).some((step) => this.isSecret(step));
  }
}

function squeeze(name: string): string {
  return name.toLowerCase().replace(/[-_. ]/g, "");
}

/** Seeing `null` or `true` where a credential belongs gives nothing away, and often explains the fault. */
function canBeSecret(value: Json): boolean {
  return value !== null && typeof value !== "boolean" && value !== "";
}

function apiKeyNames(spec: Spec): string[] {
  const schemes = (spec.version === "2.0" ? ["securityDefinitions"] : ["components", "securitySchemes"])
    .reduce((node, key) => spec.follow(node.child(key)), spec.root);
  return schemes.members().map((scheme) => spec.follow(scheme))
    .filter((scheme) => scheme.child("type").string === "apiKey")
    .flatMap((scheme) => scheme.child("name").string || []);
}

/** A diagnostic about an unknown field gives the field's name as what arrived. */
function isNameOf(path: string, actual: Json): boolean {
  return typeof actual === "string" && path.endsWith(`.${actual}`);
}
