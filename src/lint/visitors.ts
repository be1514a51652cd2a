import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType, type Spec } from "@steadfast/openapi";
import { joinPathItem, patternedMembers } from "./path_items.ts";
import type { RuleContext, Visitors } from "./rule.ts";

/** Visits the operations that the API offers: those under `paths`, but not webhooks or callbacks. */
export function eachServedOperation(
  { spec }: RuleContext,
  check: (operation: JsonNode, subject: string) => void,
): Visitors {
  return {
    finish() {
      for (const { node, name } of spec.operations) if (isJsonObject(node.value)) check(node, `\`${name}\``);
    },
  };
}

/** Visits each entry of `paths`. */
export function eachPath(check: (path: string, pathItem: JsonNode) => void): Visitors {
  return {
    Paths(paths) {
      for (const pathItem of patternedMembers(paths)) check(pathItem.key, pathItem);
    },
  };
}

/** Visits each webhook's path item and operations. */
export function eachWebhookPart(context: RuleContext, check: (part: JsonNode, webhook: string) => void): Visitors {
  return {
    Document(document) {
      for (const entry of document.child("webhooks").members()) {
        const { operations } = joinPathItem(entry, context);
        const parts = [entry, context.follow(entry, "PathItem") ?? entry, ...operations.map(({ node }) => node)];
        for (const part of parts) check(part, entry.key);
      }
    },
  };
}

/** Visits the titles, summaries and descriptions of every object, with their code spans and blocks left out. */
export function eachProse(trigger: RegExp, check: (prose: string, at: JsonNode) => void): Visitors {
  return {
    object(node, type) {
      const { value } = node;
      if (!isJsonObject(value) || type === "SecurityRequirement") return;
      for (const field of ["title", "summary", "description"]) {
        const text = value[field];
        if (typeof text === "string" && trigger.test(text)) check(withoutCode(text), node.child(field));
      }
    },
  };
}

/** In Markdown, code runs from some backticks or tildes to the next run of as many. */
function withoutCode(markdown: string): string {
  const parts = markdown.split(/(`+|~{3,})/);
  const lastOfRun = new Map(parts.map((part, index) => [part, index]));
  let prose = "";
  let opening: string | undefined;
  parts.forEach((part, index) => {
    if (index % 2 === 0) prose += opening === undefined ? part : " ";
    else if (opening === part) opening = undefined;
    else if (opening === undefined && lastOfRun.get(part) !== index) opening = part;
  });
  return prose;
}

/** The maps of reusable objects, each with the type of what it holds. */
export function componentSections({ root, version, follow }: Spec): { section: JsonNode; type: ObjectType }[] {
  const holder = version === "2.0" ? root : follow(root.child("components"));
  const { fields } = grammarOf(version === "2.0" ? "Document" : "Components", version);
  return [...fields].flatMap(([name, { type, many }]) =>
    type !== undefined && many === "map" ? { section: follow(holder.child(name)), type } : []
  );
}
