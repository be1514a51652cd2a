import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { noEvalInMarkdown } from "./no_eval_in_markdown.ts";

testRule(noEvalInMarkdown, {
  faults: {
    "a call in a schema's description": schemasIn(
      "3.1",
      `
      A: { description: '<img onerror="eval(a)">' } # E1222`,
    ),
  },
  nearMisses: {
    "code, longer words and data": schemasIn(
      "3.1",
      `
      A: { description: "retrieval(s), and \`eval()\`", example: { description: eval(a) } }`,
    ),
  },
});
