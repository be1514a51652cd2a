import { clamp, type Span } from "../merge/counts.ts";
import type { Random } from "../random.ts";
import type { Field } from "./field.ts";
import { uuid } from "./identity.ts";
import { momentOf, timestampOf } from "./moments.ts";
import { email, url } from "./text.ts";
import { ALPHANUMERIC, DIGITS, HEX, LOWER, noun, phrase, prose } from "./words.ts";

/**
 * Yields texts of a format: the most natural first, then other spellings and lengths for schemas that also have a
 * `pattern` or a length. Yields nothing for a format that it does not know.
 */
export function* formatted(format: string, field: Field, random: Random, length: Span): Generator<string> {
  /** Letters between a head and a tail, as many as bring the whole within the length. */
  const stretched = (head: string, tail: string, alphabet = LOWER): string => {
    const frame = head.length + tail.length;
    return head + random.text(alphabet, Math.max(1, clamp(frame + 6, length) - frame)) + tail;
  };
  const version = /^uuid-?v?([1-8])$/.exec(format)?.[1];
  if (version !== undefined) return yield uuid(random, version);
  switch (format) {
    case "date-time":
    case "time": {
      const text = timestampOf(field, random).slice(format === "time" ? 11 : 0, -1);
      yield* ["Z", ".000Z", "+00:00", ".000+00:00", ".000000Z"].map((zone) => text + zone);
      return yield stretched(`${text}.`, "Z", DIGITS);
    }
    case "date-time-local":
    case "time-local":
      return yield timestampOf(field, random).slice(format === "time-local" ? 11 : 0, -1);
    case "date":
      return yield timestampOf(field, random).slice(0, 10);
    case "duration":
      yield* [`PT${random.integer(1, 59)}M`, `P${random.integer(1, 9)}D`];
      return yield stretched("P1", "D", DIGITS);
    case "email":
    case "idn-email":
    case "name-email":
      yield* [email(field, random), stretched("", "@example.com"), stretched("", "@a.test")];
      return yield stretched("", "@a.io");
    case "hostname":
    case "idn-hostname":
      yield `${noun(random)}.example.com`;
      yield `${stretched("", ".example.com").replace(/([a-z]{50})[a-z](?=[a-z])/g, "$1.")}`;
      return yield stretched("", "");
    case "ipv4":
    case "ip":
    case "ipvanyaddress":
      yield* ["192.0.2.", "198.51.100.", "10.0.0."].map((network) => network + random.integer(1, 254));
      return yield* [`1.0.0.${random.integer(1, 9)}`, `10.0.0.${random.integer(1, 9)}`, "192.168.100.100"];
    case "ipv6": {
      const groups = (count: number): string => Array.from({ length: count }, () => random.text(HEX, 4)).join(":");
      return yield* [`2001:db8::${groups(1)}`, `2001:db8:${groups(6)}`, `2001:0db8:${groups(6)}`, "::1"];
    }
    case "ipv4-cidr":
    case "cidr":
    case "cidrv4":
    case "ipv4network":
    case "ipv4interface":
    case "ipvanynetwork":
    case "ipvanyinterface":
      return yield `10.${random.integer(0, 255)}.${random.integer(0, 255)}.0/24`;
    case "ipv6-cidr":
    case "cidrv6":
    case "ipv6network":
    case "ipv6interface":
      return yield `2001:db8:${random.integer(1, 0xffff).toString(16)}::/48`;
    case "uri":
    case "url":
    case "multi-host-uri":
    case "iri":
    case "uri-reference":
    case "iri-reference":
      yield* [url(field, random), stretched("https://example.com/", ""), stretched("http://example.com/", "")];
      return yield* [stretched("https://", ".test"), stretched("urn:x:", ""), stretched("a:", ""), stretched("/", "")];
    case "uri-template":
      return yield* [`https://example.com/${noun(random)}/{id}`, stretched("/", "")];
    case "uuid":
    case "guid": {
      const text = uuid(random);
      return yield* [text, text.toUpperCase()];
    }
    case "json-pointer":
      return yield* [`/${phrase(random, "/")}`, stretched("/", "")];
    case "relative-json-pointer":
      return yield* [`0/${noun(random)}`, stretched("0/", ""), "0"];
    case "regex":
      return yield* [`^${noun(random)}-[0-9]+$`, stretched("", "")];
    case "byte":
    case "base64":
    case "base64url": {
      const text = phrase(random, " ");
      // Whole groups of three need no padding, on which the readers of the URL-safe form disagree.
      yield btoa(format === "base64url" ? text.padEnd(3 * Math.ceil(text.length / 3), "s") : text);
      return yield random.text(
        ALPHANUMERIC,
        4 * clamp(4, { min: Math.ceil(length.min / 4), max: Math.floor(length.max / 4) }),
      );
    }
    case "char":
      return yield random.text(LOWER, 1);
    case "ulid":
      return yield `01${random.text("0123456789ABCDEFGHJKMNPQRSTVWXYZ", 24)}`;
    case "binary":
      return yield prose(random);
    case "password":
      return yield stretched("", "", ALPHANUMERIC);
    case "decimal":
    case "decimal128":
    case "double":
    case "float":
      return yield `${random.integer(1, 499)}.${random.text(DIGITS, 2)}`;
    case "int8":
    case "uint8":
    case "int16":
    case "uint16":
      return yield String(random.integer(1, 127));
    case "int32":
    case "int64":
    case "uint32":
    case "uint64":
      return yield String(random.integer(1, 999_999));
    case "unix-time":
    case "unixtime":
      return yield String(momentOf(field, random));
    case "google-datetime":
      return yield timestampOf(field, random);
    case "google-duration":
      return yield `${random.integer(1, 3600)}s`;
    case "http-date":
    case "date-time-rfc1123":
      return yield new Date(momentOf(field, random) * 1000).toUTCString();
  }
}
