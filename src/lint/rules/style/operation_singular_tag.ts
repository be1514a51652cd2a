import { defineRule, type Rule } from "../../rule.ts";
import { operationSubject } from "../../wording.ts";

export const operationSingularTag: Rule = defineRule({
  name: "operation-singular-tag",
  group: "style",
  codes: {
    E1214: {
      severity: "warning",
      docs: {
        what: "An operation has more than one tag.",
        why: "Docs then show it several times, and generators put it in several classes or pick one.",
        bad: "paths:\n  /pets:\n    get: { tags: [pets, shop] }",
        good: "paths:\n  /pets:\n    get: { tags: [pets] }",
        fix: "Keep one tag.",
      },
    },
  },
  create({ report, spec, follow }) {
    // From 3.2 on, a tag's kind may say that it is a badge or an audience, and no section.
    const labels = new Set(
      spec.root.child("tags").items().flatMap((entry) => {
        const tag = follow(entry, "Tag");
        return (tag?.child("kind").string ?? "nav") === "nav" ? [] : tag?.child("name").string ?? [];
      }),
    );
    return {
      Operation(operation) {
        const at = operation.child("tags");
        const { length } = at.strings.filter((name) => !labels.has(name));
        if (length > 1) report({ message: `${operationSubject(operation)} has ${length} tags`, at, help: "keep one" });
      },
    };
  },
});
