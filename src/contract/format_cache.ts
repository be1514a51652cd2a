import type { Formats } from "./options.ts";

/** Keeps one value for each pair of formats. There are few pairs, and nearly always the same one comes again. */
export class FormatCache<Value> {
  readonly #create: (formats: Formats) => Value;
  readonly #entries: { readonly formats: Formats; readonly value: Value }[] = [];

  constructor(create: (formats: Formats) => Value) {
    this.#create = create;
  }

  get(formats: Formats): Value {
    for (const entry of this.#entries) {
      if (entry.formats.array === formats.array && entry.formats.object === formats.object) return entry.value;
    }
    const value = this.#create(formats);
    this.#entries.push({ formats, value });
    return value;
  }
}
