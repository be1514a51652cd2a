import { isJsonObject, type Json, type JsonObject, setMember } from "@steadfast/json-schema";
import { percentEncode } from "../contract/percent.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Mask } from "../server/mask.ts";
import { HIDDEN, hideQuotations } from "../server/quotations.ts";
import { base64 } from "./credentials.ts";

/** A shorter secret is hidden only as a word of its own, or the password `1` would take every digit 1 with it. */
const SHORTEST_WITHIN_WORDS = 6;

/** Takes the user's credentials out of anything, wherever a server has echoed them, and others' by their names. */
export class Redactor {
  readonly #mask: Mask;
  readonly #forms: readonly string[];
  readonly #whole: RegExp | undefined;

  constructor(mask: Mask, secrets: readonly string[]) {
    this.#mask = mask;
    this.#forms = [...new Set(secrets.filter(Boolean).flatMap(formsOf))].sort((a, b) => b.length - a.length);
    this.#whole = this.#forms.length === 0 ? undefined : new RegExp(this.#forms.map(patternOf).join("|"), "gi");
  }

  /** Text in which a credential may stand whole or cut short. */
  text(text: string): string {
    return this.#whole === undefined ? text : hideQuotations(text.replace(this.#whole, HIDDEN), this.#forms);
  }

  /** Text that a server wrote, or a URL, in which the names of fields tell of further credentials. */
  foreignText(text: string): string {
    return this.#mask.text(this.text(text));
  }

  diagnostic(found: Diagnostic): Diagnostic {
    const diagnostic = this.#mask.diagnostic(found);
    const { message, path, actual, help, notes } = diagnostic;
    return {
      ...diagnostic,
      message: this.text(message),
      path: path && this.text(path),
      actual: actual && this.#value(actual),
      help: help && this.text(help),
      notes: notes?.map((note) => this.text(note)),
    };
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
    ...secret.length < SHORTEST_WITHIN_WORDS ? [] : [base64(secret).replace(/=+$/, "")],
  ];
}

function patternOf(form: string): string {
  const literal = form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return form.length < SHORTEST_WITHIN_WORDS ? `(?<=^|[^a-z\\d]|%[\\da-f]{2})${literal}(?![a-z\\d])` : literal;
}
