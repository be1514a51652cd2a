import type { Token } from "@steadfast/json-pointer";
import {
  isContentKeyword,
  isJsonObject,
  type Json,
  type Outline,
  outlineOf,
  previewJson,
  type SchemaEngine,
  type SchemaError,
} from "@steadfast/json-schema";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { clip } from "../../diagnostics/wording.ts";
import { responseConstraint, responseShape, staleSchema, undeclaredField, writeOnlySent } from "../codes/response.ts";
import { unresolvedUnion } from "../codes/shape.ts";
import type { Findings, Verdict } from "../findings.ts";
import { allowNullEdit } from "./advice.ts";
import { blameSpec } from "./impossible.ts";
import { errorsOf, evidenceOf } from "./evidence.ts";
import { type Inspected, nounOf, pathOf, type Subject } from "./subject.ts";

/** Holds the values of one response to their schemas. A fault that every item of a list repeats is filed once. */
export class ResponseBlame {
  readonly #engine: SchemaEngine;
  readonly #findings: Findings;
  readonly #reported = new Set<string>();

  constructor(engine: SchemaEngine, findings: Findings) {
    this.#engine = engine;
    this.#findings = findings;
  }

  inspect(inspected: Inspected): void {
    // Repeats are dropped, so look well past the number of findings that will be kept.
    for (const error of errorsOf(this.#engine, inspected, "response", this.#findings.capacity * 20)) {
      const unlisted = error.keyword === "enum" ? previewJson(error.found) : "";
      if (!this.#isNew(`${error.at.id} ${error.property} ${error.found === null} ${unlisted}`)) continue;
      if (blameSpec(this.#engine, error, inspected, "response", this.#reported, this.#findings)) continue;
      const edit = this.#editFor(error);
      this.#findings.add(edit === undefined ? verdictOf(error) : staleSchema, () => ({
        ...evidenceOf(error, inspected),
        help: edit && `if the API means it, ${edit}`,
      }));
    }
    this.#inspectMembers(inspected.value, outlineOf(this.#engine, inspected.schema), inspected.subject, []);
  }

  /** The change that would bring the spec up to date, for a breach that looks like an old spec. */
  #editFor({ keyword, found, expected }: SchemaError): string | undefined {
    if (keyword === "enum") {
      const isAlike = found === null || [expected].flat().some((listed) => typeof listed === typeof found);
      return isAlike ? `add ${previewJson(found)} to the \`enum\`` : undefined;
    }
    return found === null && ["type", "oneOf", "anyOf"].includes(keyword)
      ? allowNullEdit(this.#engine.dialect)
      : undefined;
  }

  /** Finds what validation lets pass: properties that are undeclared or `writeOnly`. */
  #inspectMembers(value: Json, outline: Outline, subject: Subject, path: readonly Token[]): void {
    if (outline.nodes.length === 0) return;
    if (Array.isArray(value)) {
      value.forEach((item, index) => this.#inspectMembers(item, outline.item(index), subject, [...path, index]));
    }
    if (!isJsonObject(value)) return;
    for (const [name, member] of Object.entries(value)) {
      const inner = outline.member(name);
      const tokens = [...path, name];
      if (inner.schemas.length === 0) this.#reportUndeclared(outline, subject, tokens, name);
      const writeOnly = inner.keyword("writeOnly");
      if (writeOnly?.value === true && this.#isNew(writeOnly.id)) {
        this.#findings.add(writeOnlySent, () => ({
          message: `${nounOf(subject, tokens)} is write-only, but was sent back`,
          path: pathOf(subject, tokens),
          primary: { at: writeOnly, label: "the spec says so here" },
        }));
      }
      this.#inspectMembers(member, inner, subject, tokens);
    }
  }

  #reportUndeclared(outline: Outline, subject: Subject, tokens: readonly Token[], name: string): void {
    const properties = outline.keyword("properties");
    // With no properties it is a free-form object, and a subtype that a discriminator names has more of its own.
    if (properties === undefined || outline.propertyNames.length === 0 || outline.requires(name)) return;
    const hasSubtypes = outline.keyword("discriminator") && !outline.keyword("oneOf") && !outline.keyword("anyOf");
    if (hasSubtypes || !this.#isNew(`${properties.id} ${name}`)) return;
    this.#findings.add(undeclaredField, () => ({
      message: `${nounOf(subject, tokens)} is not declared`,
      path: pathOf(subject, tokens),
      primary: { at: properties, part: "key", label: "not listed here" },
      help: didYouMean(name, outline.propertyNames) ??
        `if it is part of the API, add \`${clip(name)}\` to \`properties\``,
    }));
  }

  #isNew(cause: string): boolean {
    if (this.#reported.has(cause)) return false;
    // An endless stream can bring endless causes; by then the findings are long full.
    if (this.#reported.size < this.#findings.capacity * 20) this.#reported.add(cause);
    return true;
  }
}

function verdictOf({ keyword, matches = 0 }: SchemaError): Verdict {
  if (matches > 1) return unresolvedUnion;
  return isContentKeyword(keyword) ? responseConstraint : responseShape;
}
