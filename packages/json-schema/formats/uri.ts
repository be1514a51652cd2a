// URIs (RFC 3986), IRIs (RFC 3987) and URI templates (RFC 6570). Each part is checked by searching for a character
// that does not belong in it, which needs no backtracking however long the text: data URIs run to megabytes.
import { isIpv6 } from "./hosts.ts";

const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const SCHEME = /^[a-z][a-z0-9+.-]*$/i;
const AUTHORITY = /^(?:([^@]*)@)?(?:\[([^\]]*)\]|([^:@]*))(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[0-9a-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const BAD_ESCAPE = /%(?![0-9a-f]{2})/i;
const NOT_IN_AUTHORITY = /[^\w.~!$&'()*+,;=%:-]/;
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=%:@/?-]/;
const INTERNATIONAL = /[\u{a0}-\u{d7ff}\u{f900}-\u{fdcf}\u{fdf0}-\u{ffef}\u{10000}-\u{efffd}]/gu;
const PRIVATE_USE = /[\u{e000}-\u{f8ff}\u{f0000}-\u{10fffd}]/gu;

export function isUriReference(text: string): boolean {
  const parts = PARTS.exec(text);
  if (parts === null || BAD_ESCAPE.test(text)) return false;
  const [, scheme, authority, path = "", query = "", fragment = ""] = parts;
  if (scheme !== undefined && !SCHEME.test(scheme)) return false;
  if (authority !== undefined && !isAuthority(authority)) return false;
  return !NOT_IN_PATH.test(path) && !NOT_IN_PATH.test(query) && !NOT_IN_PATH.test(fragment);
}

function isAuthority(text: string): boolean {
  const parts = AUTHORITY.exec(text);
  if (parts === null) return false;
  const [, user = "", address, host = ""] = parts;
  if (address !== undefined && !isIpv6(address) && !FUTURE_ADDRESS.test(address)) return false;
  return !NOT_IN_AUTHORITY.test(user) && !NOT_IN_AUTHORITY.test(host);
}

export function isUri(text: string): boolean {
  return /^[^:/?#]+:/.test(text) && isUriReference(text);
}

/** An IRI may have its further characters wherever a URI may have an escape; private ones only in the query. */
function asUri(iri: string): string {
  return iri.replace(INTERNATIONAL, "%00").replace(/^([^?#]*\?)([^#]*)/, (_all, start: string, query: string) => {
    return start + query.replace(PRIVATE_USE, "%00");
  });
}

export function isIri(text: string): boolean {
  return isUri(asUri(text));
}

export function isIriReference(text: string): boolean {
  return isUriReference(asUri(text));
}

const EXPRESSION = /\{[+#./;?&=,!@|]?([^{}]*)\}/g;
const VARIABLE = /^(?!\.)(?!.*\.\.)[\w%.]+(?<!\.)(?::[1-9]\d{0,3}|\*)?$/;
const NOT_IN_LITERAL = /[^!#-;=?-[\]_a-z~\u{a0}-\u{d7ff}\u{e000}-\u{10ffff}]/u;

export function isUriTemplate(text: string): boolean {
  if (BAD_ESCAPE.test(text) || NOT_IN_LITERAL.test(text.replace(EXPRESSION, ""))) return false;
  return [...text.matchAll(EXPRESSION)].every(([, names = ""]) =>
    names.split(",").every((name) => VARIABLE.test(name))
  );
}
