import { testRule } from "../../../../tests/support/lint.ts";
import { noScriptTagsInMarkdown } from "./no_script_tags_in_markdown.ts";

testRule(noScriptTagsInMarkdown, {
  faults: {
    "a tag in any case, also after a lone backtick": `
      info: { title: "<SCRIPT src=a>", version: "1" } # E1223 \`title\`
      tags: [{ name: a, description: "a \` <script>" }] # E1223 \`description\``,
  },
  nearMisses: {
    "code blocks and other tags": `
      info: { title: <scripture>, version: "1", description: "\`\`\`html\\n<script>\`a\`</script>\\n\`\`\`" }`,
  },
});
