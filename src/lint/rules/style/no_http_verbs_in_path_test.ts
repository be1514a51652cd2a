import { testRule } from "../../../../tests/support/lint.ts";
import { noHttpVerbsInPath } from "./no_http_verbs_in_path.ts";

testRule(noHttpVerbsInPath, {
  faults: {
    "a method as a word or a segment": `
      paths:
        /getPets: {} # E1227 \`get\`
        /pets/{id}/delete: {} # E1227 \`delete\`
        /post-pet: { post: {} } # E1227 \`post\``,
  },
  nearMisses: {
    "longer words, nouns and variables": `
      paths: { /budgets: {}, /posts: { post: {} }, "/post/{id}": { post: {} }, /patch-notes: { get: {} }, "/{get}": {} }`,
  },
});
