import type { Parameter } from "@steadfast/openapi";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { linkTargetOf } from "../../../resources/link_target.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { IGNORED_HEADERS } from "./ignored_header.ts";

function example(name: string): string {
  return [
    "paths:",
    "  /pets:",
    "    get:",
    "      operationId: listPets",
    "      parameters: [{ name: after, in: query, schema: { type: string } }]",
    "components:",
    "  links:",
    `    Next: { operationId: listPets, parameters: { ${name}: $response.body#/last } }`,
  ].join("\n");
}

export const linkParameters: Rule = defineRule({
  name: "link-parameters",
  since: "3.0",
  group: "correctness",
  codes: {
    E1163: {
      severity: "warning",
      docs: {
        what: "A link passes a parameter that its operation does not have.",
        why: "A client that follows the link has nowhere to put the value.",
        bad: example("cursor"),
        good: example("after"),
        fix: "Use the name of one of the operation's parameters. What goes in the body belongs under `requestBody`.",
      },
    },
  },
  create({ spec, report }) {
    return {
      Link(link) {
        const passed = link.child("parameters").members().filter(({ key }) => !isUndeclarable(key));
        // The parameter may be behind a broken reference.
        const target = passed.length === 0 || spec.brokenReferences.length > 0 ? undefined : linkTargetOf(spec, link);
        if (target === undefined) return;
        for (const at of passed) {
          if (target.parameters.some((parameter) => isNamedBy(at.key, parameter))) continue;
          report({
            message: `\`${target.name}\` has no parameter \`${at.key}\``,
            at,
            part: "key",
            related: [{ at: target.node, part: "key", label: "the link leads here" }],
            help: didYouMean(at.key, target.parameters.map(({ name }) => name)),
          });
        }
      },
    };
  },
});

/** A key is a name, perhaps after its location, as in `path.id`. */
function isNamedBy(key: string, { name, in: location }: Parameter): boolean {
  const fold = (text: string): string => location === "header" ? text.toLowerCase() : text;
  return [name, `${location}.${name}`].some((spelling) => fold(spelling) === fold(key));
}

/** A request may have these headers although no parameter can describe them. */
function isUndeclarable(key: string): boolean {
  return IGNORED_HEADERS.has(key.toLowerCase().replace(/^header\./, ""));
}
