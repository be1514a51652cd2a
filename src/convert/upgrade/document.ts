// The top level of a Swagger 2.0 spec: servers, components and security schemes.
import type { JsonNode } from "@steadfast/json-schema";
import { freeName, isLegalName } from "../components.ts";
import { type Draft, DraftObject } from "../draft.ts";
import type { Upgrade } from "./context.ts";

const SECTIONS: ReadonlyMap<string, string> = new Map([
  ["definitions", "schemas"],
  ["parameters", "parameters"],
  ["responses", "responses"],
  ["securityDefinitions", "securitySchemes"],
]);
const FLOWS: ReadonlyMap<Draft | undefined, string> = new Map([
  ["implicit", "implicit"],
  ["password", "password"],
  ["application", "clientCredentials"],
  ["accessCode", "authorizationCode"],
]);

/** Gives the components that had to be renamed. */
export function upgradeDocument(root: DraftObject, context: Upgrade): Set<Draft> {
  root.rename("swagger", "openapi");
  upgradeServers(root, context);
  for (const scheme of context.nodesOf("SecurityScheme")) upgradeScheme(context.objectAt(scheme));
  const terms = context.spec.root.descendant(["info", "termsOfService"]);
  if (/\s/.test(terms.string ?? "")) {
    root.object("info")?.rename(terms.key, `x-${terms.key}`);
    context.tell("loss", terms, "`termsOfService` must be a URL in 3.1, so this text is now `x-termsOfService`");
  }

  const renamed = new Set<Draft>();
  for (const [from, to] of SECTIONS) {
    const section = root.get(from);
    if (section === undefined) continue;
    root.delete(from);
    root.ensure("components").set(to, section);
    if (!(section instanceof DraftObject)) continue;
    const names = legalNames(section, context.spec.root.child(from), context);
    for (const name of names.keys()) renamed.add(section.get(name) ?? null);
    section.renameAll(names);
    if (to !== "securitySchemes") continue;
    for (const requirement of context.nodesOf("SecurityRequirement")) context.objectAt(requirement).renameAll(names);
  }
  return renamed;
}

/** Swagger 2.0 allows any name. */
function legalNames(section: DraftObject, node: JsonNode, { tell }: Upgrade): Map<string, string> {
  const taken = new DraftObject(section);
  const names = new Map<string, string>();
  for (const name of section.keys()) {
    if (isLegalName(name)) continue;
    const legal = freeName(taken, name);
    taken.set(legal, null);
    names.set(name, legal);
    tell("change", node.child(name), `\`${name}\` is no legal name in 3.1, and is now \`${legal}\``);
  }
  return names;
}

function upgradeServers(root: DraftObject, { spec, nodesOf, objectAt, tell }: Upgrade): void {
  const serversAt = (urls: readonly string[]): Draft => urls.map((url) => DraftObject.of({ url }));
  const address = spec.root.child("host").string === undefined ? undefined : spec.servers[0]?.replace(/^.*?:/, "");
  const lists = [spec.root, ...nodesOf("Operation")].map((holder) => ({ holder, schemes: holder.child("schemes") }));
  for (const { holder, schemes: { strings } } of lists) {
    const draft = objectAt(holder);
    if (strings.length === 0) draft.delete("schemes");
    else if (address === undefined) draft.rename("schemes", "x-schemes");
    else draft.splice("schemes", [["servers", serversAt(strings.map((scheme) => `${scheme}:${address}`))]]);
  }
  const first = lists.find(({ schemes }) => schemes.strings.length > 0)?.schemes;
  if (first !== undefined && address === undefined) {
    tell("loss", first, "without `host` no server URL can have a scheme, so each `schemes` is now `x-schemes`");
  }
  if (!root.has("servers") && spec.servers.length > 0) {
    root.splice(root.has("host") ? "host" : "basePath", [["servers", serversAt(spec.servers)]]);
  }
  root.extract((key) => key === "host" || key === "basePath");
}

function upgradeScheme(scheme: DraftObject): void {
  if (scheme.get("type") === "basic") scheme.splice("type", [["type", "http"], ["scheme", "basic"]]);
  const name = FLOWS.get(scheme.get("flow"));
  if (scheme.get("type") !== "oauth2" || name === undefined) return;
  const flow = scheme.extract((key) => ["authorizationUrl", "tokenUrl", "scopes"].includes(key));
  // In 3.1 every key of `scopes` is a scope, so its extensions move up.
  const scopes = flow.ensure("scopes");
  for (const [key, value] of scopes.extract((key) => key.startsWith("x-") && typeof scopes.get(key) !== "string")) {
    flow.set(key, value);
  }
  scheme.splice("flow", [["flows", DraftObject.of({ [name]: flow })]]);
}
