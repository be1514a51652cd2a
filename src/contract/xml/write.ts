import {
  fileStem,
  isJsonObject,
  type Json,
  type JsonNode,
  type Outline,
  outlineOf,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { serializeScalar } from "../serialize.ts";
import { type Markup, markupOf } from "./markup.ts";

/** An element that is being filled. Attributes are by name, since none may repeat. */
interface Parent {
  readonly attributes: Map<string, string>;
  content: string;
}

const NIL_ATTRIBUTES = [["xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"], ["xsi:nil", "true"]] as const;
const NAMED_ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Characters that XML 1.0 cannot hold, even as references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A value as an XML document, laid out by the XML Objects of its schema. */
export function writeXml(engine: SchemaEngine, schema: JsonNode | undefined, value: Json): string {
  const outline = outlineOf(engine, schema);
  const markup = markupOf(outline);
  const name = markup.name ?? componentName(outline) ?? "response";
  const itemName = componentName(outline.item()) ?? markup.name ?? "item";
  const document: Parent = { attributes: new Map(), content: "" };
  // A document has one root, so only the wrapper of a single element can be left out.
  const isBare = markup.nodeType === "none" && isJsonObject(value) && Object.keys(value).length === 1;
  if (isBare) fill(document, value, outline, itemName);
  const root = isBare && isOneElement(document, value)
    ? document.content
    : element(value, outline, markup, name, itemName);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}

function isOneElement({ attributes, content }: Parent, value: Json): boolean {
  return attributes.size === 0 && /^<[^!]/.test(content) && !Object.values(value ?? {}).some(Array.isArray);
}

/** The name under which the schema is kept for reuse: as a component, or as a file. */
function componentName(outline: Outline): string | undefined {
  const named = outline.nodes.find(({ parent }) =>
    parent === undefined || ["schemas", "definitions"].includes(parent.key)
  );
  return named?.parent === undefined ? named && fileStem(named.document.uri) : named.key;
}

/** Adds a value to an element as whatever kind of node its schema asks for. */
function append(parent: Parent, value: Json, outline: Outline, inferredName: string): void {
  const markup = markupOf(outline);
  const name = markup.name ?? inferredName;
  switch (markup.nodeType ?? (Array.isArray(value) ? "none" : "element")) {
    case "attribute":
      if (value === null) return;
      // Without a prefix an attribute is in no namespace, and declaring one would move its element.
      if (markup.prefix !== undefined) declareNamespace(parent, markup);
      parent.attributes.set(
        qualified(name, markup),
        Array.isArray(value) ? value.map(serializeScalar).join(" ") : serializeScalar(value),
      );
      return;
    case "text":
      parent.content += escapeText(serializeScalar(value));
      return;
    case "cdata":
      parent.content += `<![CDATA[${writable(serializeScalar(value)).replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
      return;
    case "none":
      return fill(parent, value, outline, inferredName);
    default:
      parent.content += element(value, outline, markup, name, name);
  }
}

function element(value: Json, outline: Outline, markup: Markup, name: string, itemName: string): string {
  const self: Parent = { attributes: new Map(value === null ? NIL_ATTRIBUTES : []), content: "" };
  declareNamespace(self, markup);
  fill(self, value, outline, itemName);
  const tag = qualified(name, markup);
  const attributes = [...self.attributes].map(([key, text]) => ` ${key}="${escapeAttribute(text)}"`).join("");
  return self.content === "" ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${self.content}</${tag}>`;
}

/** Adds the members, items or text of a value to an element. */
function fill(parent: Parent, value: Json, outline: Outline, itemName: string): void {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) append(parent, item, outline.item(index), itemName);
  } else if (isJsonObject(value)) {
    for (const [name, member] of Object.entries(value)) append(parent, member, outline.member(name), name);
  } else {
    parent.content += escapeText(serializeScalar(value));
  }
}

function declareNamespace({ attributes }: Parent, { prefix, namespace }: Markup): void {
  if (namespace !== undefined) attributes.set(prefix ? `xmlns:${legalName(prefix)}` : "xmlns", namespace);
}

function qualified(name: string, { prefix }: Markup): string {
  return prefix ? `${legalName(prefix)}:${legalName(name)}` : legalName(name);
}

/** A property's name can be any text, and an element's cannot. */
function legalName(name: string): string {
  const legal = name.replace(/[^\w.:\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff-]/gu, "_");
  return /^[^\d.:-]/.test(legal) ? legal : `_${legal}`;
}

function writable(text: string): string {
  return text.replace(UNWRITABLE, "\ufffd");
}

function escapeText(text: string): string {
  return writable(text).replace(/[&<>\r]/g, reference);
}

/** A parser turns bare white space in an attribute into spaces. */
function escapeAttribute(text: string): string {
  return writable(text).replace(/[&<>"\t\n\r]/g, reference);
}

function reference(character: string): string {
  return NAMED_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}
