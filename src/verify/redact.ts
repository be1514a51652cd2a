import { isJsonObject, type Json, type JsonObject, setMember, toBase64 } from "@steadfast/json-schema";
import { percentEncode } from "../contract/percent.ts";
import type { Diagnostic, Label } from "../diagnostics/diagnostic.ts";
import type { Mask } from "../server/mask.ts";
import { HIDDEN } from "../server/quotations.ts";

/** A shorter secret is hidden only as a word of its own, or the password `1` would take every digit 1 with it. */
const SHORTEST_WITHIN_WORDS = 6;
/** The start of a secret is hidden from this length on, and from the shorter one if the text says that it was cut. */
const TELLING_START = 12;
const SHORTEST_CUT_START = 3;

/** Takes the user's credentials out of anything, wherever a server has echoed them, and others' by their names. */
export class Redactor {
  readonly #mask: Mask;
  readonly #forms: readonly string[];
  /** Finds each place where a form may start. */
  readonly #starts: RegExp;

  constructor(mask: Mask, secrets: readonly string[]) {
    this.#mask = mask;
    this.#forms = [...new Set(secrets.filter(Boolean).flatMap(formsOf))];
    const starts = this.#forms.map((form) => form.slice(0, SHORTEST_CUT_START).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    this.#starts = new RegExp(starts.length === 0 ? "(?!)" : `(?=${starts.join("|")})`, "gi");
  }

  /** Text in which a credential may stand whole or cut short. */
  text(text: string): string {
    let shown = "";
    let copied = 0;
    for (const { index } of text.matchAll(this.#starts)) {
      const end = Math.max(...this.#forms.map((form) => endOfSecret(text, index, form)));
      if (end === index || end <= copied) continue;
      if (index >= copied) shown += text.slice(copied, index) + HIDDEN;
      copied = end;
    }
    return shown + text.slice(copied);
  }

  /** Text that a server wrote, or a URL, in which the names of fields tell of further credentials. */
  foreignText(text: string): string {
    return this.#mask.text(this.text(text));
  }

  diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { message, path, expected, actual, help, notes, primary, related } = diagnostic;
    // The spec may hold a credential too, as an example or a default.
    const concealed = (label: Label): Label => ({ ...label, conceal: (source) => this.text(source) });
    return this.#mask.diagnostic({
      ...diagnostic,
      message: this.text(message),
      path: path && this.text(path),
      primary: primary && concealed(primary),
      related: related?.map(concealed),
      expected: expected && this.#value(expected),
      actual: actual && this.#value(actual),
      help: help && this.text(help),
      notes: notes?.map((note) => this.text(note)),
    });
  }

  #value(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.#value(item));
    if (isJsonObject(value)) {
      const copy: JsonObject = {};
      for (const [name, member] of Object.entries(value)) setMember(copy, this.text(name), this.#value(member));
      return copy;
    }
    const shown = this.text(String(value));
    return shown === String(value) ? value : shown;
  }
}

/** The ways in which a secret comes back: as it is, or escaped for a URL, a form, JSON, HTML or Base64. */
function formsOf(secret: string): string[] {
  const inJson = JSON.stringify(secret).slice(1, -1);
  return [
    secret,
    percentEncode(secret),
    new URLSearchParams([["", secret]]).toString().slice(1),
    inJson,
    inJson.replaceAll("/", "\\/"),
    JSON.stringify(inJson).slice(1, -1),
    secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;"),
    ...secret.length < SHORTEST_WITHIN_WORDS ? [] : [toBase64(secret).replace(/=+$/, "")],
  ];
}

/** Where the secret that starts at `start` ends, in whatever case it is written; `start` if none does. */
function endOfSecret(text: string, start: number, secret: string): number {
  let length = 0;
  while (length < secret.length && text[start + length]?.toLowerCase() === secret[length]?.toLowerCase()) length++;
  const after = text.slice(start + length, start + length + 3);
  const isWord = /(?:^|[^a-z\d]|%[\da-f]{2})$/i.test(text.slice(Math.max(0, start - 3), start)) &&
    !/^[a-z\d]/i.test(after);
  const isSecret = length === secret.length
    ? length >= SHORTEST_WITHIN_WORDS || isWord
    : length >= TELLING_START || (length >= SHORTEST_CUT_START && /^(?:…|\.\.\.|\*)/.test(after));
  return isSecret ? start + length : start;
}
