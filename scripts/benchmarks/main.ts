import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchMemory } from "./memory.ts";
import { BenchError, CACHE } from "./process.ts";
import { benchLint, benchLoad, type BenchSettings, benchStart } from "./races.ts";
import { benchScale } from "./scale.ts";
import { benchValidator } from "./validator.ts";

const EVENTS: ReadonlyMap<string, (settings: BenchSettings) => Promise<string>> = new Map([
  ["start", benchStart],
  ["load", benchLoad],
  ["lint", benchLint],
  ["validator", benchValidator],
  ["scale", benchScale],
  ["memory", benchMemory],
]);

const USAGE = `usage: scripts/bench [${[...EVENTS.keys()].join("|")}]... [--openai PATH] [--runs N] [--all-peers]

  --openai PATH  OpenAI's openapi.yaml, which is not on npm. Without it, specs from npm stand in
  --runs N       Runs of which the median is taken (default: 3)
  --all-peers    Also time Prism and Spectral, which takes about twenty minutes

It needs Linux on x86-64, npm, wrk and GNU time.`;

function readArguments(args: string[]): { events: string[]; settings: BenchSettings; help: boolean } {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        "openai": { type: "string" },
        "runs": { type: "string", default: "3" },
        "all-peers": { type: "boolean", default: false },
        "help": { type: "boolean", default: false },
      },
    });
    const unknown = positionals.find((name) => !EVENTS.has(name));
    if (unknown !== undefined) throw new BenchError(`there is no event \`${unknown}\`\n${USAGE}`);
    if (!/^[1-9]\d*$/.test(values.runs)) throw new BenchError("`--runs` must be a positive integer");
    const openai = values.openai && resolve(values.openai);
    return {
      events: positionals.length > 0 ? positionals : [...EVENTS.keys()],
      settings: { openai, runs: Number(values.runs), allPeers: values["all-peers"] },
      help: values.help,
    };
  } catch (error) {
    throw error instanceof TypeError ? new BenchError(`${error.message}\n${USAGE}`) : error;
  }
}

async function main(): Promise<void> {
  const { events, settings, help } = readArguments(Deno.args);
  if (help) return console.log(USAGE);
  if (Deno.build.os !== "linux" || Deno.build.arch !== "x86_64") throw new BenchError("it needs Linux on x86-64");
  Deno.mkdirSync(CACHE, { recursive: true });
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Deno ${Deno.version.deno}, load average ${Deno.loadavg()[0]?.toFixed(1)}`);
  for (const name of events) console.log(`\n## ${name}\n\n${await EVENTS.get(name)?.(settings)}`);
}

try {
  await main();
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  console.error(`bench: ${error.message}`);
  Deno.exit(1);
}
