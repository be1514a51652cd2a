import { appendTo } from "../../collections.ts";
import type { JsonNode } from "../../json/node.ts";
import { isJsonObject } from "../../json/value.ts";
import { compilePattern } from "../../pattern/compile.ts";

/** Finds what many schemas say about one member of an object, without asking those that cannot say anything. */
export class MemberIndex {
  readonly #parts: readonly JsonNode[];
  /** The positions of the parts that have a say about any name. */
  readonly #open: number[] = [];
  /** The positions of the other parts, by the names that they declare. */
  readonly #declaring = new Map<string, number[]>();

  constructor(parts: readonly JsonNode[]) {
    this.#parts = parts;
    for (const [position, part] of parts.entries()) {
      const properties = part.child("properties").value;
      if (part.child("patternProperties").exists || part.child("additionalProperties").exists) {
        this.#open.push(position);
      } else if (isJsonObject(properties)) {
        for (const name of Object.keys(properties)) this.#declare(name, position);
      }
    }
  }

  /** The schemas that a member must fit, in the order of the parts. */
  schemasOf(name: string): JsonNode[] {
    return [...this.#open, ...this.#declaring.get(name) ?? []].sort((a, b) => a - b)
      .flatMap((position) => this.#parts[position] ?? [])
      .flatMap((part) => memberSchemas(part, name));
  }

  #declare(name: string, position: number): void {
    appendTo(this.#declaring, name, position);
  }
}

function memberSchemas(part: JsonNode, name: string): JsonNode[] {
  const schemas = part.child("patternProperties").members().filter(({ key }) => compilePattern(key)?.test(name));
  const declared = part.child("properties").child(name);
  if (declared.exists) return [declared, ...schemas];
  return schemas.length > 0 ? schemas : [part.child("additionalProperties")].filter((schema) => schema.exists);
}
