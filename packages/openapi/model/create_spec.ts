import { type Dialect, isJsonObject, JsonNode, SchemaEngine } from "@steadfast/json-schema";
import { follow, referenceChain } from "../references/follow.ts";
import type { Linker } from "../references/linker.ts";
import { writtenAs } from "../source/locate.ts";
import type { Spec } from "../spec.ts";
import { componentsOf, type ModelContext, withoutExtensions } from "./context.ts";
import { readOperations } from "./operation.ts";
import { documentServers } from "./servers.ts";
import type { Operation, SpecVersion } from "./types.ts";

const DIALECTS: Readonly<Record<SpecVersion, Dialect>> = {
  "2.0": "swagger-2.0",
  "3.0": "openapi-3.0",
  "3.1": "openapi-3.1",
  "3.2": "openapi-3.1",
};

/** Puts the model over a spec whose files are all loaded. */
export function createSpec(version: SpecVersion, linker: Linker, dependencies: readonly string[]): Spec {
  const { registry, root, files, brokenReferences, unreadExamples, referenceCount, externalExamples } = linker;
  const context: ModelContext = {
    version,
    root,
    externalExamples,
    follow: (node) => follow(registry, node),
    resolve: (from, reference) => registry.find(from, reference),
  };
  const schemaMapOf = (document: JsonNode): JsonNode =>
    version === "2.0" ? context.follow(document.child("definitions")) : componentsOf(context, document, "schemas");
  const info = context.follow(root.child("info"));
  let operations: Operation[] | undefined;

  return {
    version,
    root,
    files,
    dependencies,
    brokenReferences,
    unreadExamples,
    referenceCount,
    title: scalarText(info.child("title")) ?? "Untitled API",
    apiVersion: scalarText(info.child("version")) ?? "unknown",
    servers: documentServers(context),
    schemas: new SchemaEngine({
      registry,
      dialect: DIALECTS[version],
      assertFormats: true,
      schemaNamed: (name, from) =>
        [root, JsonNode.root(from.document)].map((document) => schemaMapOf(document).child(name)).find((schema) =>
          schema.exists
        ),
      namedSchemas: () => files.flatMap((file) => schemaMapOf(JsonNode.root(file)).members()),
    }),
    follow: context.follow,
    externalExample: ({ value }) => isJsonObject(value) ? externalExamples.get(value) : undefined,
    get operations(): readonly Operation[] {
      return operations ??= pathItemsOf(referenceChain(registry, root.child("paths")))
        .flatMap((pathItem) => readOperations(context, pathItem.key, referenceChain(registry, pathItem)));
    },
  };
}

/** What stands beside a `$ref` in place of `paths` is added to its target, and wins. */
function pathItemsOf(chain: readonly JsonNode[]): JsonNode[] {
  const items = new Map<string, JsonNode>();
  for (const item of chain.flatMap(withoutExtensions)) if (!items.has(item.key)) items.set(item.key, item);
  items.delete("$ref");
  return [...items.values()];
}

/** Unquoted, `1.10` would be shown as 1.1. */
function scalarText(node: JsonNode): string | undefined {
  if (node.number === undefined) return node.string;
  const written = writtenAs(node) ?? "";
  return /^[-+.\d]/.test(written) ? written : String(node.value);
}
