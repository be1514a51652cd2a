import { isNumeric } from "../json/number.ts";
import type { Json } from "../json/value.ts";
import { nativeRegExp } from "../pattern/compile.ts";
import { isEmail, isHostname, isIpv4, isIpv6 } from "./hosts.ts";
import { isDate, isDateTime, isDuration, isTime } from "./time.ts";
import { isIri, isIriReference, isUri, isUriReference, isUriTemplate } from "./uri.ts";

const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/i;

function isJsonPointer(text: string): boolean {
  return (text === "" || text.startsWith("/")) && !/~(?![01])/.test(text);
}

function isRelativeJsonPointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)(?:[+-][1-9]\d*)?/, "");
  return rest !== text && (rest === "#" || isJsonPointer(rest));
}

/** RFC 4648, section 4. */
function isBase64(text: string): boolean {
  const padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  return text.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(text.slice(0, text.length - padding));
}

const STRING_FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ["byte", isBase64],
  ["date", isDate],
  ["date-time", isDateTime],
  ["duration", isDuration],
  ["email", isEmail],
  ["hostname", isHostname],
  ["ipv4", isIpv4],
  ["ipv6", isIpv6],
  ["iri", isIri],
  ["iri-reference", isIriReference],
  ["json-pointer", isJsonPointer],
  ["regex", (text) => nativeRegExp(text, "u") !== undefined],
  ["relative-json-pointer", isRelativeJsonPointer],
  ["time", isTime],
  ["uri", isUri],
  ["uri-reference", isUriReference],
  ["uri-template", isUriTemplate],
  ["uuid", (text) => UUID.test(text)],
]);

const NUMBER_FORMATS: ReadonlyMap<string, (number: number | bigint) => boolean> = new Map([
  ["int32", (number: number | bigint) => number >= -(2 ** 31) && number < 2 ** 31],
  ["int64", (number: number | bigint) => number >= -(2 ** 63) && number < 2 ** 63],
]);

/** The test of a format of strings, if it is one that is checked. */
export function stringFormat(name: string): ((text: string) => boolean) | undefined {
  return STRING_FORMATS.get(name);
}

/** The test of a format of numbers, if it is one that is checked. */
export function numberFormat(name: string): ((number: number | bigint) => boolean) | undefined {
  return NUMBER_FORMATS.get(name);
}

/** Whether a value fits a format. An unknown format, or one for another type, fits everything. */
export function matchesFormat(name: string, value: Json): boolean {
  if (typeof value === "string") return stringFormat(name)?.(value) ?? true;
  return !isNumeric(value) || (numberFormat(name)?.(value) ?? true);
}

/** Whether `format` checks anything under this name. */
export function isKnownFormat(name: string): boolean {
  return STRING_FORMATS.has(name) || NUMBER_FORMATS.has(name);
}
