import { formatFragment } from "@steadfast/json-pointer";
import { appendTo, type JsonNode } from "@steadfast/json-schema";
import type { Edit, Fix, RuleContext } from "../../rule.ts";

/** The places that may name a component. */
export interface Mentions {
  /** Strings that hold a reference. */
  readonly references: JsonNode[];
  readonly requirements: JsonNode[];
  readonly discriminators: JsonNode[];
}

/** Makes the fixes that give components legal names; none where the new name is taken or would change the API. */
export function renamer(mentions: Mentions, { spec }: RuleContext): (component: JsonNode) => Fix | undefined {
  const resolve = (reference: JsonNode): JsonNode | undefined => {
    if (reference.string === undefined) return undefined;
    const resolution = spec.schemas.registry.resolve(reference.parent ?? reference, reference.string);
    return resolution.kind === "found" ? resolution.node : undefined;
  };
  const mappings = mentions.discriminators.flatMap((node) => {
    return [...node.child("mapping").members(), node.child("defaultMapping")];
  });
  const byComponent = new Map<string, { reference: JsonNode; tokens: string[] }[]>();
  for (const reference of [...mentions.references, ...mappings]) {
    const target = resolve(reference);
    if (target === undefined || !reference.string?.includes("#/components/")) continue;
    const { tokens } = target;
    appendTo(byComponent, keyOf(target, tokens), { reference, tokens });
  }
  // A discriminator sends the name of a schema over the wire.
  const variants = new Set(
    mentions.discriminators
      .flatMap(({ parent }) => ["oneOf", "anyOf"].flatMap((union) => parent?.child(union).items() ?? []))
      .map((variant) => resolve(variant.child("$ref"))?.id),
  );
  const mayBeTag = (schema: JsonNode): boolean =>
    variants.has(schema.id) || mappings.some(({ value }) => value === schema.key) ||
    (mentions.discriminators.length > 0 && (schema.child("allOf").exists || schema.child("discriminator").exists));
  const given = new Set<string>();

  return (component) => {
    const section = component.parent?.key;
    const name = component.key.replace(/[^\w.-]+/g, "_").replace(/^_|_$/g, "");
    const renamed = component.parent?.child(name);
    if (name === "" || renamed === undefined || renamed.exists || given.has(renamed.id)) return undefined;
    if (component.tokens.length !== 3 || (section === "schemas" && mayBeTag(component))) return undefined;
    given.add(renamed.id);
    const edits: Edit[] = [{ op: "rename", at: component, to: name }];
    for (const { reference, tokens } of byComponent.get(keyOf(component, component.tokens)) ?? []) {
      const file = reference.string?.split("#")[0];
      edits.push({ op: "set", at: reference, value: file + formatFragment(tokens.with(2, name)) });
    }
    for (const requirement of section === "securitySchemes" ? mentions.requirements : []) {
      const use = requirement.child(component.key);
      if (use.exists) edits.push({ op: "rename", at: use, to: name });
    }
    return { description: `rename \`${component.key}\` to \`${name}\``, edits };
  };
}

function keyOf({ document }: JsonNode, tokens: readonly string[]): string {
  return document.uri + formatFragment(tokens.slice(0, 3));
}
