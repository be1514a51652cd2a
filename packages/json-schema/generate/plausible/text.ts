import type { Random } from "../random.ts";
import { byName, endingIn, type Field, type Subject } from "./field.ts";
import { identifier, isIdentifier, uuid } from "./identity.ts";
import { MOMENT, timestampOf } from "./moments.ts";
import { MONEY } from "./quantities.ts";
import { ALPHANUMERIC, capitalized, DIGITS, HEX, noun, type Persona, personaOf, phrase, prose } from "./words.ts";

type Writer = (random: Random, persona: Persona, field: Field) => string;

const PERSON = endingIn(
  "user|person|customer|author|owner|member|contact|employee|student|patient|(card|account_?)holder|individual|" +
    "recipient|sender|assignee|creator|profile|driver|guest",
);
const COMPANY = endingIn("company|organi[sz]ation|org|business|merchant|vendor|supplier|employer|brand|bank|publisher");

const fullName: Writer = (_, { firstName, lastName }) => `${firstName} ${lastName}`;
const companyName: Writer = (random, { title }) => `${title} ${random.pick(["Inc.", "Labs", "Group", "Partners"])}`;
const handle: Writer = (_, { firstName, lastName }) => `${firstName}.${lastName}`.toLowerCase();
const digits = (length: number): Writer => (random) => random.text(DIGITS, length);
const oneOf = (...texts: string[]): Writer => (random) => random.pick(texts);

function isAddress({ noun, properties }: Subject): boolean {
  return noun.includes("address") || properties.has("city") || properties.has("City");
}

const anyName: Writer = (random, persona, field) => {
  const { noun, properties } = field.subject;
  const own = field.name.replace(/_?(display_|legal_)?name$/, "");
  if (COMPANY.test(own || noun)) return companyName(random, persona, field);
  const isPerson = PERSON.test(own || noun) || (own === "" && properties.has("email"));
  return isPerson ? fullName(random, persona, field) : persona.title;
};

/** An address at a domain that is reserved for examples. */
export function email(field: Field, random: Random): string {
  return `${handle(random, personaOf(field.subject), field)}@example.com`;
}

/** A URL at a domain that is reserved for examples. */
export function url({ name }: Field, random: Random): string {
  const isImage = /avatar|image|photo|picture|logo|icon|thumbnail/.test(name);
  return `https://example.com/${isImage ? `images/${phrase(random, "-")}.png` : phrase(random, "-")}`;
}

/** The first entry that matches a field's name writes its text. */
const writerFor = byName<Writer>([
  [endingIn("uuid|guid"), (random) => uuid(random)],
  [endingIn("e_?mail(_address)?|mail|user_principal_name"), (random, _, field) => email(field, random)],
  [
    endingIn("url|uri|href|link|website|homepage|endpoint|avatar|image|photo|logo"),
    (random, _, field) => url(field, random),
  ],
  [endingIn("(first|given|middle)_?name"), (_, { firstName }) => firstName],
  [endingIn("(last|family|sur)_?name"), (_, { lastName }) => lastName],
  [endingIn("full_?name|author|owner|assignee|(created|updated|modified)_by"), fullName],
  [endingIn("user_?name|login|handle|nick_?name|screen_name"), handle],
  [endingIn("file_?name|file"), (random) => `${phrase(random, "-")}.pdf`],
  [endingIn("host_?name|host|domain(_name)?"), (random) => `${noun(random)}.example.com`],
  [endingIn("ip|ip_?address|ipv4"), (random) => `192.0.2.${random.integer(1, 254)}`],
  [
    endingIn("(phone|telephone|mobile|fax)(_number)?"),
    (random, { locality }) => `+1${locality.areaCode}55501${random.text(DIGITS, 2)}`,
  ],
  [endingIn("city(_name)?|town|locality"), (_, { locality }) => locality.city],
  [endingIn("country_name"), oneOf("United States")],
  [endingIn("country(_code)?|nationality"), oneOf("US")],
  [endingIn("province|state_name"), (_, { locality }) => locality.region],
  [endingIn("state_code"), (_, { locality }) => locality.regionCode],
  [
    endingIn("state"),
    (_, { locality }, { subject }) => isAddress(subject) ? locality.regionCode : "active",
  ],
  [endingIn("zip(_?code)?|postal(_?code)?|post_?code"), (_, { locality }) => locality.postalCode],
  [/(line|address|street)_?2$/, (random) => `Suite ${random.integer(100, 999)}`],
  [
    /(street|address|line_?1|address_?1)$/,
    (random) => `${random.integer(10, 999)} ${capitalized(noun(random))} Street`,
  ],
  [endingIn("time_?zone|tz"), (_, { locality }) => locality.timeZone],
  [endingIn("region"), (_, { locality }, { subject }) => isAddress(subject) ? locality.regionCode : "us-east-1"],
  [/^(object|odata_type)$/, (_, __, { subject }) => subject.noun || "object"],
  [endingIn("arguments|json"), oneOf("{}")],
  [endingIn("currency(_code)?"), oneOf("USD")],
  [endingIn("locale"), oneOf("en-US")],
  [endingIn("language(_code)?|lang"), oneOf("en")],
  [endingIn("(mime|content|media)_?type"), oneOf("application/json", "application/pdf", "image/png")],
  [endingIn("colou?r"), (random) => `#${random.text(HEX, 6)}`],
  [endingIn("version"), (random) => `${random.integer(1, 4)}.${random.integer(0, 12)}.${random.integer(0, 9)}`],
  [endingIn("status"), oneOf("active")],
  [endingIn("role"), oneOf("admin", "member", "viewer")],
  [endingIn("job_title|occupation"), oneOf("Engineer", "Designer", "Accountant", "Product Manager")],
  [endingIn("sha|hash|digest|checksum|fingerprint|etag"), (random) => random.text(HEX, 40)],
  [endingIn("token|secret|password|api_key|signature|cursor|nonce"), (random) => random.text(ALPHANUMERIC, 24)],
  [endingIn("last_?(4|four)(_digits)?|pin"), digits(4)],
  [endingIn("routing_number"), digits(9)],
  [endingIn("number"), digits(10)],
  [endingIn("code|sku|reference"), (random) => `${noun(random).slice(0, 3).toUpperCase()}-${random.text(DIGITS, 4)}`],
  [endingIn("path"), (random) => `/${phrase(random, "/")}`],
  [/(^|_)(date|birthday|dob)$|^date_of_/, (random, _, field) => timestampOf(field, random).slice(0, 10)],
  [MOMENT, (random, _, field) => timestampOf(field, random)],
  [MONEY, (random) => `${random.integer(5, 499)}.${random.pick(["00", "50", "99"])}`],
  [COMPANY, companyName],
  [endingIn("name"), anyName],
  [endingIn("title|subject|headline|caption"), (_, { title }) => title],
  [
    endingIn(
      "description|summary|message|comment|notes?|text|content|body|bio|details?|reason|memo|instructions|prompt|transcript",
    ),
    (random) => prose(random),
  ],
  [endingIn("tag|label|category|type|kind|group"), noun],
]);

/** Text that suits a field's name. */
export function plausibleText(field: Field, random: Random): string {
  const write = writerFor(field.name);
  if (write !== undefined) return write(random, personaOf(field.subject), field);
  return isIdentifier(field.name) ? identifier(field, random) : phrase(random, "-");
}
