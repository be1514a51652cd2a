import { fileStem, type JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType, type SpecVersion } from "@steadfast/openapi";
import type { DraftObject } from "./draft.ts";

/** The steps from the root to the map in which objects of a type are kept by name, if the version has one. */
export function sectionOf(type: ObjectType | undefined, version: SpecVersion): string[] | undefined {
  const isSwagger = version === "2.0";
  if (type === undefined || !grammarOf(type, version).referable) return undefined;
  const { fields } = grammarOf(isSwagger ? "Document" : "Components", version);
  const name = [...fields].find(([, field]) => field.type === type && field.many === "map")?.[0];
  if (name === undefined) return undefined;
  return isSwagger ? [name] : ["components", name];
}

/** The name that an object goes by in the input: its key, or the name of the file that it fills. */
export function nameOf(node: JsonNode): string {
  return node.parent === undefined ? fileStem(node.document.uri) : node.key;
}

export function isLegalName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

/** The first of the wishes that is free in a section once it is made legal; failing that, the first with a number. */
export function freeName(section: DraftObject, ...wishes: string[]): string {
  const names = wishes.map((wish) =>
    isLegalName(wish) ? wish : wish.normalize("NFKD").replace(/\p{M}/gu, "")
      .replace(/(?:%[\dA-F]{2}|[^\w.-])+/g, "_").replace(/^_|_$/g, "") || "Component"
  );
  let name = names.find((name) => !section.has(name));
  for (let count = 2; name === undefined; count++) {
    if (!section.has(`${names[0]}_${count}`)) name = `${names[0]}_${count}`;
  }
  return name;
}
