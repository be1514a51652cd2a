import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { SecuritySchemes } from "./security_schemes.ts";

export const securityDefined: Rule = defineRule({
  name: "oas3-operation-security-defined",
  aliases: ["oas2-operation-security-defined"],
  group: "correctness",
  codes: {
    E1123: {
      severity: "error",
      docs: {
        what: "A security requirement names a scheme that is not declared.",
        why: "Clients cannot know which credentials to send.",
        bad: [
          "security: [{ apikey: [] }]",
          "components:",
          "  securitySchemes:",
          "    apiKey: { type: apiKey, in: header, name: X-Key }",
        ].join("\n"),
        good: [
          "security: [{ apiKey: [] }]",
          "components:",
          "  securitySchemes:",
          "    apiKey: { type: apiKey, in: header, name: X-Key }",
        ].join("\n"),
        fix: "Correct the name, or declare the scheme under `components.securitySchemes` (in Swagger 2.0, " +
          "`securityDefinitions`).",
      },
    },
  },
  create(context) {
    const schemes = new SecuritySchemes(context);
    return {
      SecurityRequirement(requirement) {
        for (const use of requirement.members()) {
          if (schemes.find(use) !== "undeclared") continue;
          context.report({
            message: `security scheme \`${use.key}\` is not declared`,
            at: use,
            part: "key",
            help: didYouMean(use.key, schemes.names) ?? `declare it under \`${schemes.section}\``,
          });
        }
      },
    };
  },
});
