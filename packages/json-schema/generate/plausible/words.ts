import { Random } from "../random.ts";
import type { Subject } from "./field.ts";

export const LOWER = "abcdefghijklmnopqrstuvwxyz";
export const DIGITS = "0123456789";
export const HEX = "0123456789abcdef";
export const ALPHANUMERIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

const FIRST_NAMES = "Ada Amara Ben Carlos Chloe Daniel Elena Emma Farah Grace Hana Ivan Jonas Kenji Lena Liam Lucia " +
  "Maya Mei Nadia Noah Olivia Omar Priya Rafael Sara Sofia Theo Yusuf Zoe";
const LAST_NAMES = "Adams Bauer Brooks Chen Costa Dubois Evans Fischer Garcia Haddad Ito Jensen Khan Kim Larsen " +
  "Lopez Martin Meyer Moreau Novak Okafor Patel Reyes Rossi Silva Singh Tanaka Turner Walsh Young";
const ADJECTIVES = "amber bright calm classic coastal compact crisp daily early golden grand green modern northern " +
  "open prime quiet rapid silver simple steady summer swift urban vivid";
const NOUNS = "atlas beacon bridge canyon cedar compass garden harbor horizon island journal lantern maple market " +
  "meadow orchard outlook river signal studio summit trail valley voyage willow";
const OPENINGS = ["Notes on", "An overview of", "The latest changes to", "A short guide to", "Next steps for"];
const CLOSINGS = ["for the coming quarter", "as agreed with the team", "ready for review", "from last week's meeting"];

/** A place, with the facts that go with it. */
export interface Locality {
  readonly city: string;
  readonly region: string;
  readonly regionCode: string;
  readonly postalCode: string;
  readonly areaCode: string;
  readonly timeZone: string;
  readonly latitude: number;
  readonly longitude: number;
}

const LOCALITIES: readonly (readonly [string, string, string, string, string, string, number, number])[] = [
  ["Austin", "Texas", "TX", "78701", "512", "America/Chicago", 30.27, -97.74],
  ["Boston", "Massachusetts", "MA", "02108", "617", "America/New_York", 42.36, -71.06],
  ["Chicago", "Illinois", "IL", "60601", "312", "America/Chicago", 41.88, -87.63],
  ["Denver", "Colorado", "CO", "80202", "303", "America/Denver", 39.74, -104.99],
  ["New York", "New York", "NY", "10001", "212", "America/New_York", 40.75, -73.99],
  ["Portland", "Oregon", "OR", "97204", "503", "America/Los_Angeles", 45.52, -122.68],
  ["San Francisco", "California", "CA", "94103", "415", "America/Los_Angeles", 37.77, -122.42],
  ["Seattle", "Washington", "WA", "98101", "206", "America/Los_Angeles", 47.61, -122.33],
];

const vocabulary = {
  firstNames: FIRST_NAMES.split(" "),
  lastNames: LAST_NAMES.split(" "),
  adjectives: ADJECTIVES.split(" "),
  nouns: NOUNS.split(" "),
};

/** Who and where a subject is, and what it is called if it is a thing. */
export interface Persona {
  readonly firstName: string;
  readonly lastName: string;
  readonly title: string;
  readonly locality: Locality;
}

/** The same persona for every field of one subject. */
export function personaOf({ seed }: Subject): Persona {
  const random = new Random(seed);
  const [city, region, regionCode, postalCode, areaCode, timeZone, latitude, longitude] = random.pick(LOCALITIES);
  return {
    firstName: random.pick(vocabulary.firstNames),
    lastName: random.pick(vocabulary.lastNames),
    title: `${capitalized(random.pick(vocabulary.adjectives))} ${capitalized(noun(random))}`,
    locality: { city, region, regionCode, postalCode, areaCode, timeZone, latitude, longitude },
  };
}

/** A word with its first letter in upper case. */
export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** One word in lower case. */
export function noun(random: Random): string {
  return random.pick(vocabulary.nouns);
}

/** Two words in lower case. */
export function phrase(random: Random, separator: string): string {
  return random.pick(vocabulary.adjectives) + separator + noun(random);
}

/** One sentence, or as many as it takes to reach a length. */
export function prose(random: Random, minLength = 1): string {
  let text = "";
  while (text.length < minLength) {
    text += `${text && " "}${random.pick(OPENINGS)} the ${phrase(random, " ")} project, ${random.pick(CLOSINGS)}.`;
  }
  return text;
}
