import { JsonNode } from "@steadfast/json-schema";
import { walk } from "@steadfast/openapi";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule, type RuleContext } from "../../rule.ts";

export const linkTarget: Rule = defineRule({
  name: "link-target",
  since: "3.0",
  group: "correctness",
  codes: {
    E1120: {
      severity: "error",
      docs: {
        what: "A link's `operationId` or `operationRef` names no operation.",
        why: "Clients and testing tools cannot follow the link.",
        bad: [
          "paths:",
          "  /pets:",
          "    get:",
          "      operationId: listPets",
          "components:",
          "  links:",
          "    All: { operationId: listPet }",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          "      operationId: listPets",
          "components:",
          "  links:",
          "    All: { operationId: listPets }",
        ].join("\n"),
        fix: "Name an operation that exists. In an `operationRef`, write each `/` of the path as `~1`.",
      },
    },
  },
  create(context) {
    const { spec, version, report } = context;
    const ids = new Set<string>();
    const links: JsonNode[] = [];
    const noteId = (operation: JsonNode): void => {
      const id = operation.child("operationId");
      // One that lacks its quotes is reported as that.
      const text = id.string ?? id.number?.toString();
      if (text !== undefined) ids.add(text);
    };
    return {
      Operation: noteId,
      Link: (link) => void links.push(link),
      finish() {
        if (links.length === 0) return;
        // An ID may belong to any document of the description, also to a part of it that nothing refers to.
        for (const file of spec.files.slice(1)) {
          walk(JsonNode.root(file), {
            version,
            enter: (type, node) => type === "Operation" ? noteId(node) : undefined,
          });
        }
        for (const link of links) {
          checkReference(link, context);
          const id = link.child("operationId");
          // The operation may be behind the broken reference.
          if (id.string === undefined || ids.has(id.string) || spec.brokenReferences.length > 0) continue;
          report({ message: `no operation has the ID \`${id.string}\``, at: id, help: didYouMean(id.string, ids) });
        }
      },
    };
  },
});

function checkReference(link: JsonNode, context: RuleContext): void {
  const at = link.child("operationRef");
  if (at.string === undefined) return;
  const resolution = context.spec.schemas.registry.resolve(link, at.string);
  // A link may lead into the description of another API, which is not loaded.
  if (resolution.kind === "no-document" && /[#./]/.test(at.string)) return;
  let help = resolution.kind === "no-document" ? "to name an operation by its ID, use `operationId`" : undefined;
  if (resolution.kind === "found") {
    const wrongKind = context.target(link, at.string, "Operation")?.wrongKind;
    if (wrongKind !== undefined) context.report({ message: `\`${at.string}\` is ${wrongKind}, not an operation`, at });
    return;
  }
  if (resolution.kind === "no-member") {
    const { parent, token } = resolution;
    if (parent.child("$ref").exists && context.follow(parent, "PathItem")?.child(token).exists !== false) return;
    const isUnescaped = parent.key === "paths" && !token.startsWith("/");
    help = isUnescaped
      ? "write each `/` of the path as `~1`"
      : didYouMean(token, parent.members().map(({ key }) => key));
  }
  context.report({ message: `\`${at.string}\` leads to no operation`, at, help });
}
