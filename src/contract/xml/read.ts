import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { appendTo, type Json, type JsonObject, LimitError, type Outline, setMember } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import { MalformedContentError } from "../body/malformed.ts";
import { coerceItems, coerceScalar } from "../decode/coerce.ts";
import { markupOf } from "./markup.ts";

/**
 * Reads an XML document as the value that its schema describes. Names are compared without their prefixes, and the
 * root's name is free. Gives `undefined` when the schema describes the text as a whole rather than what is in it.
 */
export function readXml(text: string, outline: Outline, nesting: number): Json | undefined {
  const root = parse(text, nesting);
  if (root === null || !(outline.declares("object") || outline.declares("array") || outline.propertyNames.length > 0)) {
    return undefined;
  }
  const reader = new XmlReader(nesting);
  if (markupOf(outline).nodeType !== "none") return reader.element(root, outline, 0);
  return reader.object(new XmlElement("document", {}, [root]), outline, 0);
}

function parse(text: string, nesting: number): XmlElement | null {
  try {
    // The parser reads no DTD, so an entity can neither expand nor name a file.
    return parseXml(text, { ignoreUndefinedEntities: text.includes("<!DOCTYPE") }).root;
  } catch (cause) {
    if (cause instanceof RangeError) throw new LimitError("nesting", nesting);
    if (!(cause instanceof XmlError)) throw cause;
    throw new MalformedContentError(`not valid XML: ${clip(cause.message.split("\n", 1).join(""))}`, { cause });
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

function attributesOf(element: XmlElement): Map<string, string> {
  const own = Object.entries(element.attributes).filter(([name]) => !/^(?:xmlns(?::|$)|xsi:|xml:)/.test(name));
  return new Map(own.map(([name, value]) => [localName(name), value]));
}

/** What is in an element and has not been given to a property yet. */
interface Unclaimed {
  readonly attributes: Map<string, string>;
  readonly children: Map<string, XmlElement[]>;
  readonly text: string;
}

class XmlReader {
  readonly #nesting: number;

  constructor(nesting: number) {
    this.#nesting = nesting;
  }

  element(element: XmlElement, outline: Outline, depth: number): Json {
    if (depth > this.#nesting) throw new LimitError("nesting", this.#nesting);
    if (element.attributes["xsi:nil"] === "true") return null;
    const children = childrenOf(element);
    if (outline.declares("array")) return this.#items(children, outline, depth);
    const wantsObject = outline.declares("object") || outline.propertyNames.length > 0;
    if (children.length > 0 || (wantsObject && !outline.declares("string"))) {
      return this.object(element, outline, depth);
    }
    return scalar(outline, element.text);
  }

  object(element: XmlElement, outline: Outline, depth: number): JsonObject {
    const children = new Map<string, XmlElement[]>();
    for (const child of childrenOf(element)) {
      appendTo(children, localName(child.name), child);
    }
    const text = element.children.map((child) => child instanceof XmlText ? child.text : "").join("");
    const unclaimed = { attributes: attributesOf(element), children, text };
    const object = this.#declared(unclaimed, outline, depth);
    for (const [name, value] of unclaimed.attributes) setMember(object, name, scalar(outline.member(name), value));
    for (const [name, elements] of children) {
      setMember(object, name, this.#oneOrMany(elements, outline.member(name), depth));
    }
    return object;
  }

  #declared(unclaimed: Unclaimed, outline: Outline, depth: number): JsonObject {
    const object: JsonObject = {};
    for (const name of outline.propertyNames) {
      const value = this.#property(unclaimed, name, outline.member(name), depth);
      if (value !== undefined) setMember(object, name, value);
      // An unwrapped list with no items leaves no trace.
      else if (outline.requires(name) && outline.member(name).declares("array")) setMember(object, name, []);
    }
    return object;
  }

  #property(unclaimed: Unclaimed, property: string, outline: Outline, depth: number): Json | undefined {
    const markup = markupOf(outline);
    const name = markup.name ?? property;
    const isList = outline.declares("array");
    switch (markup.nodeType ?? (isList ? "none" : "element")) {
      case "attribute": {
        const text = take(unclaimed.attributes, name);
        if (text === undefined) return undefined;
        return isList ? coerceItems(outline, text.match(/\S+/g) ?? []) : scalar(outline, text);
      }
      case "text":
      case "cdata":
        return scalar(outline, unclaimed.text);
      case "none": {
        if (!isList) return depth < this.#nesting ? this.#declared(unclaimed, outline, depth + 1) : undefined;
        const items = take(unclaimed.children, markupOf(outline.item()).name ?? name, property);
        return items && this.#items(items, outline, depth);
      }
      default: {
        // A referenced schema's own name and the property's are both in use.
        const elements = take(unclaimed.children, name, property);
        return elements && this.#oneOrMany(elements, outline, depth);
      }
    }
  }

  #items(elements: readonly XmlElement[], outline: Outline, depth: number): Json[] {
    return elements.map((element, index) => this.element(element, outline.item(index), depth + 1));
  }

  #oneOrMany(elements: readonly XmlElement[], outline: Outline, depth: number): Json {
    const values = elements.map((element) => this.element(element, outline, depth + 1));
    return values.length === 1 ? values[0] ?? null : values;
  }
}

function take<Value>(map: Map<string, Value>, ...names: readonly string[]): Value | undefined {
  const name = names.map(localName).find((name) => map.has(name)) ?? "";
  const value = map.get(name);
  map.delete(name);
  return value;
}

/** XML Schema ignores white space around a number or a boolean, and also spells booleans `1` and `0`. */
function scalar(outline: Outline, text: string): Json {
  if (outline.allows("string")) return coerceScalar(outline, text);
  const trimmed = text.trim();
  const isDigitBoolean = (trimmed === "0" || trimmed === "1") && outline.allows("boolean") &&
    !outline.allows("integer");
  return isDigitBoolean ? trimmed === "1" : coerceScalar(outline, trimmed);
}
