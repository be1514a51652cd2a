import type { Spec } from "@steadfast/openapi";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../diagnostics/render/text.ts";
import type { Limits } from "../../limits.ts";
import { DEFAULT_PORT, isHost, portOfServers } from "../../server/address.ts";
import { App } from "../../server/app.ts";
import { listen, type Listener, ListenError } from "../../server/listen.ts";
import { loadForServing } from "../../server/load.ts";
import { settlesWithin } from "../../server/log/batch_writer.ts";
import { describeDropped, loadLogFormat, Log } from "../../server/log/log.ts";
import { failureNotice, type Observer } from "../../server/observer.ts";
import { hasFailed, type SessionReport } from "../../server/session.ts";
import { stopSignal } from "../../server/signals.ts";
import type { TerminalView } from "../../server/terminal/view.ts";
import { EXIT } from "../exit_code.ts";
import { keepsState, logFormatFrom, mockOptionsFrom } from "../from_settings.ts";
import type { Invocation } from "../invocation.ts";
import { openSpec } from "../open_spec.ts";
import { Output, stderr, stdout, textOptionsFor } from "../output.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";

/** How long a last word on standard error may take: it may be the same stuck pipe as the log. */
const LAST_WORD_MS = 200;

/** Serves a spec until the process is asked to stop. */
export async function run({ positionals: [argument = ""], settings }: Invocation): Promise<number> {
  const options = mockOptionsFrom(settings);
  const log = await openLog(settings, options.limits);
  const open = (): Promise<Spec> => openSpec(argument, settings);

  const startedAt = performance.now();
  const load = await loadForServing(open);
  const { spec } = load;
  if (spec === undefined) return await refuse(load.diagnostics, settings);
  const loadedAt = performance.now();

  const view = settings.get("interactive") ? await createView(settings, options.limits) : undefined;
  const observer: Observer = view ?? log;
  const app = new App(spec, {
    mock: options,
    corsOrigins: settings.get("cors"),
    adminToken: settings.get("admin-token"),
  }, observer);
  if (keepsState(settings)) await (await import("../starting_state.ts")).keepStateAsSet(app, settings);
  if (settings.get("auto-reload")) {
    if (argument === "-" || load.files.length === 0) await warn("`--auto-reload` needs a spec in a file", settings);
    else (await import("../../server/reload.ts")).reloadOnChange(load, open, app, observer);
  }
  const stopped = stopSignal();
  const listener = listenAsSet(app, spec, settings);

  const { url } = listener;
  const phases = [
    { name: "parse", duration: loadedAt - startedAt },
    { name: "server-init", duration: performance.now() - loadedAt },
  ];
  if (view === undefined) {
    log.startup({ spec, url, rejectOnSdkError: options.rejectOnSdkError, phases, memory: Deno.memoryUsage() });
  }

  await outliveFailures(view?.show(`${spec.title} ${url}`, stopped) ?? stopped, observer);
  listener.close();
  return await closeSession(app.report(), log, settings);
}

async function openLog(settings: Settings, limits: Limits): Promise<Log> {
  const format = await loadLogFormat(logFormatFrom(settings), {
    ...textOptionsFor(stdout, settings.get("no-color")),
    level: settings.get("log-level"),
    bodies: settings.get("log-bodies"),
    maxBodyLength: limits.loggedBodyLength,
  });
  return new Log(format, Deno.stdout, { quiet: settings.get("quiet"), bufferBytes: limits.logBufferBytes });
}

async function refuse(diagnostics: readonly Diagnostic[], settings: Settings): Promise<number> {
  const options = textOptionsFor(stderr, settings.get("no-color"));
  await stderr.write(`${diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, options)).join("\n\n")}\n`);
  return EXIT.unusableSpec;
}

async function createView(settings: Settings, limits: Limits): Promise<TerminalView | undefined> {
  if (!stdout.isTerminal || !Deno.stdin.isTerminal() || Deno.env.get("TERM") === "dumb") {
    await warn("`--interactive` needs a terminal; writing the plain log instead", settings);
    return undefined;
  }
  const { TerminalView } = await import("../../server/terminal/view.ts");
  return new TerminalView(limits, textOptionsFor(stdout, settings.get("no-color")).color);
}

function listenAsSet(app: App, spec: Spec, settings: Settings): Listener {
  const host = settings.get("host");
  if (!isHost(host)) {
    const help = "write it without a scheme or a port, as in `--host 127.0.0.1 --port 4010`";
    throw new UsageError(`\`--host\` takes a name or an address, found \`${host}\``, help);
  }
  app.willListenOn(host);
  const given = settings.get("port");
  const declared = portOfServers(spec.servers);
  try {
    return listen(host, given ?? declared ?? DEFAULT_PORT, app.fetch);
  } catch (error) {
    if (!(error instanceof ListenError)) throw error;
    if (error.part === "host") throw new UsageError(error.message, "give `--host` a name or address of this machine");
    const origin = given === undefined && declared !== undefined ? "the spec's first server names this port; " : "";
    throw new UsageError(error.message, `${origin}choose another with \`--port N\`, or a free one with \`--port 0\``);
  }
}

/** Until `serving` settles, a fault outside any request, such as in a stream's timer, is logged like one inside. */
async function outliveFailures(serving: Promise<void>, observer: Observer): Promise<void> {
  const ended = new AbortController();
  const outlive = (event: Event, error: unknown): void => {
    event.preventDefault();
    observer.notice(failureNotice("a fault in Steadfast; the server goes on", error));
  };
  addEventListener("error", (event) => outlive(event, event.error), { signal: ended.signal });
  addEventListener("unhandledrejection", (event) => outlive(event, event.reason), { signal: ended.signal });
  await serving.finally(() => ended.abort());
}

async function closeSession(report: SessionReport, log: Log, settings: Settings): Promise<number> {
  const failed = hasFailed(report, {
    failOnAmbiguous: settings.get("fail-on-ambiguous"),
    failOnWarnings: settings.get("fail-on-warnings"),
  });
  const lost = await log.close(report, failed);
  // Through an `Output` of its own, because the exit waits for the shared one.
  if (lost > 0) await settlesWithin(warn(describeDropped(lost), settings, new Output(Deno.stderr)), LAST_WORD_MS);
  return failed ? EXIT.failure : EXIT.success;
}

function warn(message: string, settings: Settings, output: Output = stderr): Promise<void> {
  const options = textOptionsFor(output, settings.get("no-color"));
  return output.write(`${renderDiagnostic({ severity: "warning", message }, options)}\n`);
}
