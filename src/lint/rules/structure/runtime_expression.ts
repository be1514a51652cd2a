import { didYouMean, nearest } from "../../../diagnostics/suggest.ts";
import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Finding, type Rule } from "../../rule.ts";
import { listOf } from "../../wording.ts";

const EXPRESSION =
  /^\$(url|method|statusCode|(request|response)\.(header\.[\w!#$%&'*+.^`|~-]+|(query|path)\..+|body(#(\/([^~/]|~[01])*)*)?))$/s;
const ROOTS = ["$url", "$method", "$statusCode", "$request", "$response"];
const SOURCES = ["header", "query", "path", "body"];

export const runtimeExpression: Rule = defineRule({
  name: "runtime-expression",
  since: "3.0",
  group: "correctness",
  codes: {
    E1121: {
      severity: "warning",
      docs: {
        what: "A runtime expression in a link or a callback is malformed.",
        why: "Tools take it for a constant, and pass on its text in place of the value.",
        bad: [
          "paths:",
          "  /pets:",
          "    get:",
          "      operationId: listPets",
          "      parameters: [{ name: id, in: query, schema: { type: string } }]",
          "components:",
          "  links:",
          "    All: { operationId: listPets, parameters: { id: $response.body.id } }",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          "      operationId: listPets",
          "      parameters: [{ name: id, in: query, schema: { type: string } }]",
          "components:",
          "  links:",
          '    All: { operationId: listPets, parameters: { id: "$response.body#/id" } }',
        ].join("\n"),
        fix: "Use `$url`, `$method`, `$statusCode`, or `$request.` or `$response.` and then `header.NAME`, " +
          "`query.NAME`, `path.NAME` or `body#/POINTER`.",
      },
    },
  },
  create({ report }) {
    const check = (expressions: readonly string[], place: Pick<Finding, "at" | "part">): void => {
      for (const expression of expressions) {
        if (EXPRESSION.test(expression)) continue;
        report({ ...place, message: `\`${expression}\` is not a runtime expression`, help: adviceOn(expression) });
      }
    };
    return {
      Callback(callback) {
        for (const item of patternedMembers(callback)) {
          // No parameter of the callback could fill a variable that stands for its whole URL.
          const variable = /^\{([^${}]+)\}$/.exec(item.key)?.[1];
          check(variable === undefined ? expressionsIn(item.key) : [variable], { at: item, part: "key" });
        }
      },
      Link(link) {
        for (const at of [...link.child("parameters").members(), link.child("requestBody")]) {
          check(expressionsIn(at.string ?? ""), { at });
        }
      },
    };
  },
});

/** What was meant as an expression: the whole text, or the parts between braces. A price such as `$5` was not. */
function expressionsIn(text: string): string[] {
  const [root = ""] = text.split(/[.#]/);
  const isWhole = text.startsWith("$") &&
    (ROOTS.includes(root) || nearest(root, ROOTS) !== undefined || /^\$\w+\.(header|query|path|body)\b/.test(text));
  if (isWhole) return [text];
  return [...text.matchAll(/\{((?:\$|request\.|response\.)[^{}]*)(\}?)/g)]
    .map(([whole, inner = "", close]) => close === "" ? whole : inner);
}

function adviceOn(expression: string): string | undefined {
  if (expression.startsWith("{")) return "close the brace";
  if (EXPRESSION.test(`$${expression}`)) return `did you mean \`$${expression}\`?`;
  const [root = "", source = ""] = expression.split(/[.#/]/);
  if (!ROOTS.includes(root)) return didYouMean(root, ROOTS) ?? `start with ${listOf(ROOTS, "or")}`;
  if (root !== "$request" && root !== "$response") return `write \`${root}\` alone`;
  if (source === "body") return `name a part of the body by a JSON Pointer, as in \`${root}.body#/id\``;
  if (SOURCES.includes(source)) return `write \`${root}.${source}.NAME\``;
  return didYouMean(source, SOURCES) ?? `after \`${root}.\`, write ${listOf(SOURCES, "or")}`;
}
