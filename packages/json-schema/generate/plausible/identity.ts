import type { Random } from "../random.ts";
import { endingIn, type Field } from "./field.ts";
import { ALPHANUMERIC, DIGITS, HEX, LOWER } from "./words.ts";

const IDENTIFIER = endingIn("id|uuid|guid|sid|identifier|token");
const DISTINCTIVE = endingIn("name|username|login|title|email|slug|description|phone|amount|price|created|created_at");

/** Whether a field of this name identifies something. */
export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** Whether two items of a list would look wrong with the same value in this field. */
export function tellsItemsApart(name: string): boolean {
  return isIdentifier(name) || DISTINCTIVE.test(name);
}

/** Another identifier of the same make: the same prefix, length and kinds of character. */
export function lookalike(identifier: string, random: Random): string {
  const start = Math.max(identifier.lastIndexOf("_") + 1, identifier.length - 12);
  const letters = /^[-0-9a-f]+$/i.test(identifier.slice(start)) ? "abcdef" : LOWER;
  return identifier.slice(0, start) + identifier.slice(start).replace(/[0-9a-z]/gi, (character) => {
    if (DIGITS.includes(character)) return random.pick(DIGITS);
    return LOWER.includes(character) ? random.pick(letters) : random.pick(letters).toUpperCase();
  });
}

/** An identifier with a prefix that says what it is of, such as `customer_4fT9xQ2mLp8Z`. */
export function identifier({ name, subject }: Field, random: Random): string {
  const own = name.replace(IDENTIFIER, "");
  const words = (own || subject.noun).split("_").filter((word) =>
    !/^(|response|schema|model|dto|metadata|object|resource|data|v?\d+)$/.test(word)
  );
  return `${words.at(-1) ?? "id"}_${random.text(ALPHANUMERIC, 14)}`;
}

/** A random UUID with the digit of a version. */
export function uuid(random: Random, version = "4"): string {
  const hex = (length: number): string => random.text(HEX, length);
  return `${hex(8)}-${hex(4)}-${version}${hex(3)}-${random.pick("89ab")}${hex(3)}-${hex(12)}`;
}
