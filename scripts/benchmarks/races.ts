import { join } from "node:path";
import { table } from "../reference/markdown.ts";
import { BARE, type Contender, linters, mockServers } from "./contenders.ts";
import { median, ratio, whole } from "./figures.ts";
import { BenchError, CACHE, type Call, Server, timeLinter } from "./process.ts";
import { busyCalls, largeSpecs, type Workload } from "./workloads.ts";

export interface BenchSettings {
  /** The path of OpenAI's spec. */
  readonly openai: string | undefined;
  readonly runs: number;
  readonly allPeers: boolean;
}

interface Race {
  readonly unit: "ms" | "requests/s";
  readonly workloads: readonly Workload[];
  /** Steadfast first. */
  readonly contenders: readonly Contender[];
  measure(contender: Contender, workload: Workload): Promise<{ figure: number; mb: number }>;
}

const WARM_UP_SECONDS = 1;
const LOAD_SECONDS = 3;

/** From launch to the first mocked answer. */
export async function benchStart({ openai, runs, allPeers }: BenchSettings): Promise<string> {
  return await race(runs, {
    unit: "ms",
    workloads: await largeSpecs(openai),
    contenders: await mockServers(allPeers),
    async measure({ argv }, { spec, call }) {
      await using server = await Server.start(argv, spec);
      await server.expect(200, call);
      return { figure: performance.now() - server.launchedAt, mb: server.megabytes("peak") };
    },
  });
}

/** Checked and logged requests a second. The bare server sends the bytes that Steadfast sent. */
export async function benchLoad({ openai, runs, allPeers }: BenchSettings): Promise<string> {
  const contenders = [...await mockServers(allPeers), BARE];
  const reply = join(CACHE, "reply.json");
  return await race(runs, {
    unit: "requests/s",
    workloads: await busyCalls(openai),
    contenders,
    async measure(contender, { spec, call }) {
      await using server = await Server.start(contender.argv, contender === BARE ? reply : spec);
      const text = await server.expect(200, call);
      if (contender === contenders[0]) Deno.writeTextFileSync(reply, text);
      await server.load(scriptFor(call), WARM_UP_SECONDS);
      const { perSecond, refused } = await server.load(scriptFor(call), LOAD_SECONDS);
      if (refused > 0) throw new BenchError(`${contender.name} refused ${refused} valid requests`);
      return { figure: perSecond, mb: server.megabytes("peak") };
    },
  });
}

/** One whole process of each linter. */
export async function benchLint({ openai, runs, allPeers }: BenchSettings): Promise<string> {
  return await race(runs, {
    unit: "ms",
    workloads: await largeSpecs(openai),
    contenders: await linters(allPeers),
    async measure({ argv }, { spec }) {
      const { ms, mb } = await timeLinter([...argv, spec]);
      return { figure: ms, mb };
    },
  });
}

/** The contenders take turns, so that a change in the machine's load falls on all alike. The first turn fills caches. */
async function race(runs: number, { unit, workloads, contenders, measure }: Race): Promise<string> {
  const rows: string[][] = [];
  for (const workload of workloads) {
    const lanes = contenders.map((contender) => ({
      contender,
      figures: new Array<number>(),
      mbs: new Array<number>(),
    }));
    for (let turn = unit === "ms" ? 0 : 1; turn <= runs; turn++) {
      for (const { contender, figures, mbs } of lanes) {
        const { figure, mb } = await measure(contender, workload);
        if (turn === 0) continue;
        figures.push(figure);
        mbs.push(mb);
      }
    }
    const ours = median(lanes[0]?.figures ?? []);
    for (const [index, { contender, figures, mbs }] of lanes.entries()) {
      const figure = median(figures);
      const lead = index === 0 ? "" : ratio(unit === "ms" ? figure / ours : ours / figure);
      rows.push([index === 0 ? workload.name : "", contender.name, whole(figure), whole(median(mbs)), lead]);
    }
  }
  return table(["Workload", "Program", unit, "Peak MiB", "Steadfast's speed"], rows);
}

function scriptFor({ method, path, headers, body }: Call): string {
  return [
    `wrk.method = "${method}"`,
    `wrk.path = "${path}"`,
    ...Object.entries(headers).map(([name, value]) => `wrk.headers["${name}"] = "${value}"`),
    body === undefined ? "" : `wrk.body = [==[${body}]==]`,
  ].join("\n");
}
