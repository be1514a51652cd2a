import { JsonNode } from "@steadfast/json-schema";
import { parseFile } from "@steadfast/openapi";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { DEFAULT_LIMITS } from "../../src/limits.ts";

/** The folder in which `fileFrom` pretends that its files stand. */
export const REPOSITORY = "file:///repo/";

/** The root of a YAML or JSON file that exists only in memory. */
export async function fileFrom(text: string, name = "api.yaml"): Promise<JsonNode> {
  return JsonNode.root(
    await parseFile(text, { uri: new URL(name, REPOSITORY).href, name }, { limits: DEFAULT_LIMITS }),
  );
}

/** A warning about a node, with whatever else a test cares about. */
export function findingAt(at: JsonNode, rest: Partial<Diagnostic> = {}): Diagnostic {
  const message = "something is wrong";
  return {
    code: "E1100",
    name: "some-rule",
    severity: "warning",
    category: "spec-issue",
    message,
    primary: { at },
    ...rest,
  };
}
