import { kebabCase } from "../../src/diagnostics/wording.ts";
import { DEFAULT_LIMITS } from "../../src/limits.ts";
import { codeBlock, page, table } from "./markdown.ts";

const SOURCE = new URL("../../src/limits.ts", import.meta.url);

const INTRODUCTION = "Every spec and request is held to these bounds. Past one, the answer is a 4xx or a diagnostic " +
  "that names the limit, and the server lives on. `--limit NAME=VALUE` changes one, as do `limits` in the " +
  "[settings file](settings.md) and the library's `limits` option, whose names are in camel case.";

const OUTCOMES = [
  ["A spec", "E1001 or E1004, and exit code 3"],
  ["A body's size or values", "413 with E3026"],
  ["A request's nesting or fields", "400 with E3026"],
  ["A stalled upload", "408 with E3026"],
  ["A generated answer", "400 with E8004"],
  ["`__delay`", "400 with E8003"],
  ["`X-Steady-Stream-Count` and `X-Steady-Stream-Interval-Ms`", "The header is ignored"],
  ["Diagnostics", "Further ones are left out, notes before faults"],
  ["The history, the log and kept answers", "Entries are dropped; the log says how many lines it lost"],
];

const COUNTING = [
  "- `body-bytes` counts the output of all layers of a `Content-Encoding` together.",
  "- `body-values` counts JSON values. An XML tag, attribute or reference, a line of a sequence, an item of a delimited " +
  "list and a step in a form field's name count as ten each.",
  "- `generated-values` counts eight characters of a `minLength` as one value. A search that makes and throws away " +
  "twice as many values as the limit has passed it too.",
].join("\n");

const FIXED = [
  ["The URL and the headers of a request", "Set by the runtime: on Deno 2.9, a head over 64 KiB gets a bare 400"],
  ["The headers of a multipart part", "Over 16 KiB, the body is malformed"],
  ["A `pattern`", "Matched in time proportional to the text. What cannot be decided in bounded time counts as a match"],
  ["A chain of `$ref` or `allOf`", "If it is thousands of schemas long, the value is reported as too deep to check"],
  ['"Did you mean"', "Compares at most 20,000 names of at most 200 characters"],
];

/** The table is made from the defaults and from the comments beside their declarations. */
export function limitsPage(): string {
  const comments = Deno.readTextFileSync(SOURCE).matchAll(/\/\*\* (.+) \*\/\s+readonly (\w+):/g);
  const meanings = new Map(Array.from(comments, ([, meaning, name]) => [name, meaning]));
  const rows = Object.entries(DEFAULT_LIMITS).map(([name, value]) => {
    const meaning = meanings.get(name);
    if (meaning === undefined) throw new Error(`the limit ${name} needs a comment of one line`);
    return [`\`${kebabCase(name)}\``, name.endsWith("Bytes") ? sizeOf(value) : value.toLocaleString("en"), meaning];
  });
  return page("Limits", [
    INTRODUCTION,
    codeBlock("steadfast --limit body-bytes=1GiB --limit stream-items=5000 api.yaml"),
    table(["Name", "Default", "Bounds"], rows),
    COUNTING,
    "## Past a limit",
    table(["What passes it", "Outcome"], OUTCOMES),
    "## Fixed bounds",
    table(["On", "Bound"], FIXED),
  ]);
}

function sizeOf(bytes: number): string {
  return bytes >= 2 ** 20 ? `${bytes / 2 ** 20} MiB` : `${bytes / 2 ** 10} KiB`;
}
