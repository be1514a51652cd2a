import type { JsonNode } from "@steadfast/json-schema";
import { componentsOf, type ModelContext, textOf } from "./context.ts";
import type { SecurityRequirement, SecurityScheme } from "./types.ts";

/** An operation's requirements, or else the document's. A scheme that is undefined or malformed asks for nothing. */
export function readSecurity(context: ModelContext, operation: JsonNode): SecurityRequirement[] {
  const own = operation.child("security");
  return (Array.isArray(own.value) ? own : context.root.child("security")).items()
    .map((requirement) => requirement.members().flatMap((member) => readScheme(context, member) ?? []));
}

function readScheme(context: ModelContext, member: JsonNode): SecurityScheme | undefined {
  const { root, version } = context;
  const name = member.key;
  const schemes = version === "2.0"
    ? context.follow(root.child("securityDefinitions"))
    : componentsOf(context, root, "securitySchemes");
  const named = schemes.child(name);
  const node = context.follow(named.exists || version !== "3.2" ? named : context.resolve(member, name) ?? named);
  const type = node.child("type").string;
  switch (type) {
    case "basic":
      return { name, node, type: "http", scheme: "basic" };
    case "http": {
      const scheme = node.child("scheme").string?.toLowerCase();
      return scheme === undefined ? undefined : { name, node, type, scheme };
    }
    case "apiKey": {
      const location = (["query", "header", "cookie"] as const).find((known) => known === node.child("in").value);
      const parameterName = textOf(node.child("name"));
      return location === undefined || parameterName === undefined
        ? undefined
        : { name, node, type, in: location, parameterName };
    }
    case "oauth2":
    case "openIdConnect":
    case "mutualTLS":
      return { name, node, type };
    default:
      return undefined;
  }
}
