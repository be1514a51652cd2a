import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";
import { describeVersion } from "../../wording.ts";
import { SecuritySchemes } from "./security_schemes.ts";

export const securityScopes: Rule = defineRule({
  name: "security-scopes-defined",
  group: "correctness",
  codes: {
    E1124: {
      severity: "warning",
      docs: {
        what: "A requirement asks for a scope that its OAuth scheme does not declare or, before OpenAPI 3.1, for " +
          "any scope of a scheme that has none.",
        why: "Clients ask for the declared scopes, so their tokens will not do for this operation.",
        bad: [
          "security: [{ oauth: [write] }]",
          "components:",
          "  securitySchemes:",
          "    oauth:",
          "      type: oauth2",
          "      flows: { password: { tokenUrl: /token, scopes: { read: Read pets } } }",
        ].join("\n"),
        good: [
          "security: [{ oauth: [read] }]",
          "components:",
          "  securitySchemes:",
          "    oauth:",
          "      type: oauth2",
          "      flows: { password: { tokenUrl: /token, scopes: { read: Read pets } } }",
        ].join("\n"),
        fix: "Declare the scope in a flow of the scheme, or remove it.",
      },
    },
  },
  create(context) {
    const { version, report } = context;
    const schemes = new SecuritySchemes(context);
    return {
      SecurityRequirement(requirement) {
        for (const use of requirement.members()) {
          const scheme = use.strings.length > 0 ? schemes.find(use) : "unknown";
          if (typeof scheme === "string") continue;
          const type = scheme.child("type").string;
          if (type === "oauth2") {
            checkScopes(use, scheme, context);
          } else if (version < "3.1" && ["apiKey", "http", "basic"].includes(type ?? "")) {
            report({
              message: `security scheme \`${use.key}\` is \`${type}\`, which takes no scopes in ${
                describeVersion(version)
              }`,
              at: use,
              part: "key",
              help: "write `[]`: roles came with OpenAPI 3.1",
            });
          }
        }
      },
    };
  },
});

function checkScopes(use: JsonNode, scheme: JsonNode, { version, report }: RuleContext): void {
  const flows = version === "2.0" ? [scheme] : patternedMembers(scheme.child("flows"));
  const maps = flows.map((flow) => flow.child("scopes"));
  // Scopes that are missing or malformed as a whole are a fault of the scheme.
  if (maps.length === 0 || maps.some((map) => !isJsonObject(map.value) || map.child("$ref").exists)) return;
  for (const at of use.items()) {
    const scope = at.string;
    if (scope === undefined || maps.some((map) => map.child(scope).exists)) continue;
    const declared = maps.flatMap((map) => map.members().map(({ key }) => key));
    report({
      message: `scope \`${scope}\` is not declared by security scheme \`${use.key}\``,
      at,
      related: [{ at: scheme, part: "key", label: "declared here" }],
      help: didYouMean(scope, declared) ?? "add it to the scheme's `scopes`",
    });
  }
}
