import { isJsonObject, JsonNode } from "@steadfast/json-schema";
import { isMisspelt } from "../../misspelling.ts";
import type { RuleContext } from "../../rule.ts";

/** Finds the security schemes that requirements name. */
export class SecuritySchemes {
  readonly #context: RuleContext;

  constructor(context: RuleContext) {
    this.#context = context;
  }

  /** Where schemes are declared, in words. */
  get section(): string {
    return this.#context.version === "2.0" ? "securityDefinitions" : "components.securitySchemes";
  }

  /** The names that the entry file declares. */
  get names(): string[] {
    return this.#declaredIn(this.#context.spec.root).members().map(({ key }) => key);
  }

  /** The scheme that a member of a requirement names. `unknown`, when another fault or an unread file may hide it. */
  find(use: JsonNode): JsonNode | "undeclared" | "unknown" {
    const { spec, version, follow } = this.#context;
    for (const root of [spec.root, JsonNode.root(use.document)]) {
      const schemes = this.#declaredIn(root);
      const scheme = schemes.child(use.key);
      if (scheme.exists) return follow(scheme, "SecurityScheme") ?? "unknown";
      if (schemes.exists && (!isJsonObject(schemes.value) || schemes.child("$ref").exists)) return "unknown";
      if (!schemes.exists && isMisspelt(schemes.parent ?? root, schemes.key)) return "unknown";
      const components = root.child("components");
      if (components.exists ? !isJsonObject(components.value) : isMisspelt(root, "components")) return "unknown";
    }
    if (version < "3.2" || !/[/#:]/.test(use.key)) return "undeclared";
    const resolution = spec.schemas.registry.resolve(use, use.key);
    if (resolution.kind === "found") return follow(resolution.node, "SecurityScheme") ?? "unknown";
    return resolution.kind === "no-document" ? "unknown" : "undeclared";
  }

  #declaredIn(root: JsonNode): JsonNode {
    if (this.#context.version === "2.0") return root.child("securityDefinitions");
    const components = root.child("components");
    return (this.#context.follow(components, "Components") ?? components).child("securitySchemes");
  }
}
