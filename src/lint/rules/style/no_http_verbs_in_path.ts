import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";
import { wordsOf } from "../../wording.ts";

const VERBS = ["get", "put", "delete"];

export const noHttpVerbsInPath: Rule = defineRule({
  name: "no-http-verbs-in-path",
  group: "style",
  codes: {
    E1227: {
      severity: "warning",
      docs: {
        what: "A segment of a path starts with an HTTP method.",
        why: "The method says what is done; the path should name what it is done to.",
        bad: "paths: { /getPets: { get: {} } }",
        good: "paths: { /pets: { get: {} } }",
        fix: "Name the resource alone.",
      },
    },
  },
  create: ({ report }) =>
    eachPath((path, at) => {
      const segments = path.split("/");
      for (const [index, segment] of segments.entries()) {
        const [word = ""] = wordsOf(segment);
        // These two are nouns as well, so they count only as the last segment's word for the operation's own method.
        const isNoun = word === "post" || word === "patch";
        if (isNoun ? index < segments.length - 1 || !at.child(word).exists : !VERBS.includes(word)) continue;
        report({
          message: `path \`${path}\` has the method \`${word}\` in it`,
          at,
          part: "key",
          help: "name the resource alone",
        });
        return;
      }
    }),
});
