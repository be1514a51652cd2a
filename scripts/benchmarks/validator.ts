import { isJsonObject, type Json, type JsonNode } from "@steadfast/json-schema";
import { loadSpec, type Spec } from "@steadfast/openapi";
import { Ajv } from "ajv";
import formats from "ajv-formats";
import { DEFAULT_LIMITS } from "../../src/limits.ts";
import { table } from "../reference/markdown.ts";
import { median, ratio, whole } from "./figures.ts";
import { BenchError } from "./process.ts";
import type { BenchSettings } from "./races.ts";
import { CHAT, directorySpec, githubSpec } from "./workloads.ts";

/** The path of a `POST`, and its body. Without one, the spec's own example is taken. */
type Sample = readonly [path: string, body?: Json];
type Test = (value: Json) => unknown;

const OPENAI_SAMPLES: readonly Sample[] = [
  ["/chat/completions", CHAT],
  ["/embeddings", { model: "text-embedding-3-small", input: ["one text", "another text", "a third"] }],
];
const LATER_OPENAI_SAMPLES: readonly Sample[] = [
  ["/audio/speech", {
    model: "tts-1",
    input: "The quick brown fox.",
    voice: "alloy",
    response_format: "mp3",
    speed: 1,
  }],
  ["/responses", {
    model: "gpt-4o",
    input: [{ role: "user", content: [{ type: "input_text", text: "What is the weather in Paris?" }] }],
    tools: [{ type: "function", name: "weather", strict: true, parameters: { type: "object" } }],
  }],
];
const GITHUB_SAMPLES: readonly Sample[] = [
  ["/repos/{owner}/{repo}/issues"],
  ["/repos/{owner}/{repo}/pulls"],
  ["/repos/{owner}/{repo}/git/commits"],
  ["/repos/{owner}/{repo}/rulesets"],
];

const CALLS = 100_000;
const ROUNDS_PER_RUN = 3;
/** Several copies of a body take turns, so that no check of one constant can be optimised away. */
const COPIES = 16;

/** Our validator and Ajv on the same bodies: from a parsed spec to the first verdict, and once warm. */
export async function benchValidator({ openai, runs }: BenchSettings): Promise<string> {
  const suites: [string, string, readonly Sample[]][] = [
    ["OpenAI", openai ?? await directorySpec("openai.com"), [...OPENAI_SAMPLES, ...openai ? LATER_OPENAI_SAMPLES : []]],
    ["GitHub", await githubSpec(), GITHUB_SAMPLES],
  ];
  const heats = [];
  for (const [api, location, samples] of suites) {
    const spec = await loadSpec({ location }, { limits: DEFAULT_LIMITS });
    const ajv = ajvFor(spec);
    for (const sample of samples) {
      const { schema, body } = requestOf(spec, sample);
      const ours = firstResult(() => spec.schemas.compile(schema, "request").test, body);
      const theirs = firstResult(() => ajv.compile({ $ref: `spec#${encodeURI(schema.pointer)}` }), body);
      heats.push({ name: `${api} \`${sample[0].replace("/repos/{owner}/{repo}", "")}\``, body, ours, theirs });
    }
  }
  // Only now that every schema has run, as in a server that has seen them all.
  const rows = heats.map(({ name, body, ours, theirs }) => {
    const rounds = Array.from({ length: runs * ROUNDS_PER_RUN }, () => ({
      ours: nanosecondsOf(ours.test, body),
      theirs: nanosecondsOf(theirs.test, body),
    }));
    const [warm, ajvWarm] = [median(rounds.map(({ ours }) => ours)), median(rounds.map(({ theirs }) => theirs))];
    return [name, ours.ms.toFixed(1), theirs.ms.toFixed(1), whole(warm), whole(ajvWarm), ratio(warm / ajvWarm)];
  });
  return table(["Body", "First, ms", "Ajv's", "Warm, ns", "Ajv's", "Warm time to Ajv's"], rows);
}

function requestOf(spec: Spec, [path, given]: Sample): { schema: JsonNode; body: Json } {
  const operation = spec.operations.find((each) => each.method === "POST" && each.path === path);
  const media = operation?.requestBody?.content.find(({ name }) => name === "application/json");
  const body = given ?? media?.examples[0]?.value;
  if (media?.schema === undefined || body === undefined) throw new BenchError(`${spec.title} has no POST ${path}`);
  return { schema: media.schema, body };
}

function ajvFor(spec: Spec): Ajv {
  const ajv = new Ajv({ strict: false, validateSchema: false, logger: false });
  formats.default(ajv);
  // Ajv refuses `nullable` without `type`, and the `id` members of examples.
  const document = JSON.stringify(spec.root.value, function (this: Json, key, value): unknown {
    const isRefused = key === "nullable" && isJsonObject(this) && this.type === undefined;
    return isRefused || key === "example" || key === "examples" ? undefined : value;
  });
  return ajv.addSchema(JSON.parse(document), "spec");
}

function firstResult(compile: () => Test, body: Json): { test: Test; ms: number } {
  const began = performance.now();
  const test = compile();
  if (test(body) !== true) throw new BenchError(`a validator refused ${JSON.stringify(body)}`);
  return { test, ms: performance.now() - began };
}

function nanosecondsOf(test: Test, body: Json): number {
  const copies: Json[] = Array.from({ length: COPIES }, () => JSON.parse(JSON.stringify(body)));
  const began = performance.now();
  for (let call = 0; call < CALLS; call++) {
    if (test(copies[call % COPIES] ?? null) !== true) throw new BenchError("a validator changed its verdict");
  }
  return (performance.now() - began) * 1e6 / CALLS;
}
