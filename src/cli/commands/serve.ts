import type { Spec } from "@steadfast/openapi";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../diagnostics/render/text.ts";
import type { Limits } from "../../limits.ts";
import { DEFAULT_PORT, isHost, portOfServers } from "../../server/address.ts";
import { App } from "../../server/app.ts";
import { extend, type Extensions, tlsFrom } from "../../server/extensions.ts";
import { listen, type Listener, ListenError } from "../../server/listen.ts";
import { type Load, loadForServing } from "../../server/load.ts";
import { settlesWithin } from "../../server/log/batch_writer.ts";
import { describeDropped, loadLogFormat, Log } from "../../server/log/log.ts";
import type { Site } from "../../server/mounts/mounts.ts";
import { failureNotice, type Observer } from "../../server/observer.ts";
import type { Reloadable } from "../../server/reload.ts";
import { hasFailed, type SessionReport } from "../../server/session.ts";
import { stopSignal } from "../../server/signals.ts";
import type { TerminalView } from "../../server/terminal/view.ts";
import type { TlsIdentity } from "../../server/tls.ts";
import { EXIT } from "../exit_code.ts";
import { keepsState, logFormatFrom, mockOptionsFrom } from "../from_settings.ts";
import type { Invocation } from "../invocation.ts";
import { openSpec } from "../open_spec.ts";
import { Output, stderr, stdout, textOptionsFor } from "../output.ts";
import { type Operand, readOperands } from "../serve/operands.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";

/** How long a last word on standard error may take: it may be the same stuck pipe as the log. */
const LAST_WORD_MS = 200;

/** Serves one spec, or several under their prefixes, until the process is asked to stop. */
export async function run({ positionals, settings }: Invocation): Promise<number> {
  const options = { ...mockOptionsFrom(settings), sharesBodies: true };
  const operands = readOperands(positionals);
  const tls = await tlsFrom(settings);
  const log = await openLog(settings, options.limits);

  const startedAt = performance.now();
  const loads = await Promise.all(operands.map((operand) => load(operand, settings)));
  const loadedAt = performance.now();

  const view = settings.get("interactive") ? await createView(settings, options.limits) : undefined;
  const observer: Observer = view ?? log;
  const access = { corsOrigins: settings.get("cors"), adminToken: settings.get("admin-token") };
  const served = loads.flatMap(({ spec, prefix, ...rest }) =>
    spec === undefined ? [] : { ...rest, app: new App(spec, { mock: { ...options, prefix }, ...access }, observer) }
  );
  const [first, ...others] = served.map(({ app }) => app);
  if (first === undefined || served.length < loads.length) {
    return await refuse(loads.flatMap(({ diagnostics }) => diagnostics), settings);
  }
  const apps = [first, ...others] as const;
  if (keepsState(settings)) {
    for (const app of apps) await (await import("../starting_state.ts")).keepStateAsSet(app, settings);
  }
  const extensions = await extend(apps, settings, observer);
  if (settings.get("auto-reload")) await reloadAll(served, observer, extensions, settings);
  const isPlain = others.length === 0 && first.prefix === "";
  const site = isPlain ? first : new (await import("../../server/mounts/mounts.ts")).Mounts(apps);
  const stopped = stopSignal();
  const { url, close } = listenAsSet(site, first.spec, tls, settings);

  const phases = [
    { name: "parse", duration: loadedAt - startedAt },
    { name: "server-init", duration: performance.now() - loadedAt },
  ];
  const startup = { rejectOnSdkError: options.rejectOnSdkError, phases, memory: Deno.memoryUsage() };
  if (view === undefined) apps.forEach(({ spec, prefix }) => log.startup({ spec, url: url + prefix, ...startup }));

  const title = `${apps.map(({ spec }) => spec.title).join(", ")} ${url}`;
  await outliveFailures(view?.show(title, stopped) ?? stopped, observer, settings);
  close();
  extensions.close();
  return await closeSession(site.report(), log, settings);
}

async function load(
  { argument, prefix }: Operand,
  settings: Settings,
): Promise<Load & Pick<Reloadable, "open"> & Pick<Operand, "prefix">> {
  const open = (): Promise<Spec> => openSpec(argument, settings);
  const loaded = await loadForServing(open);
  // Standard input cannot be read again, whatever files it refers to.
  return { ...loaded, files: argument === "-" ? [] : loaded.files, open, prefix };
}

async function reloadAll(
  served: readonly Reloadable[],
  observer: Observer,
  extensions: Extensions,
  settings: Settings,
): Promise<void> {
  const local = served.filter(({ files }) => files.length > 0);
  if (local.length === 0) return await warn("`--auto-reload` needs a spec in a file", settings);
  const { reloadOnChange } = await import("../../server/reload.ts");
  for (const one of local) reloadOnChange(one, observer, extensions.specChanged);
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

function listenAsSet(site: Site, spec: Spec, tls: TlsIdentity | undefined, settings: Settings): Listener {
  const host = settings.get("host");
  if (!isHost(host)) {
    const help = "write it without a scheme or a port, as in `--host 127.0.0.1 --port 4010`";
    throw new UsageError(`\`--host\` takes a name or an address, found \`${host}\``, help);
  }
  site.willListenOn(host);
  const given = settings.get("port");
  const declared = portOfServers(spec.servers);
  try {
    return listen(host, given ?? declared ?? DEFAULT_PORT, site.fetch, tls);
  } catch (error) {
    if (!(error instanceof ListenError)) throw error;
    if (error.part === "host") throw new UsageError(error.message, "give `--host` a name or address of this machine");
    const origin = given === undefined && declared !== undefined ? "the spec's first server names this port; " : "";
    throw new UsageError(error.message, `${origin}choose another with \`--port N\`, or a free one with \`--port 0\``);
  }
}

/** Until `serving` settles, a fault outside any request, such as in a stream's timer, is logged like one inside. */
async function outliveFailures(serving: Promise<void>, observer: Observer, settings: Settings): Promise<void> {
  const ended = new AbortController();
  const suspect = settings.get("handlers") === undefined ? "Steadfast" : "the handlers or in Steadfast";
  const outlive = (event: Event, error: unknown): void => {
    event.preventDefault();
    observer.notice(failureNotice(`a fault in ${suspect}; the server goes on`, error));
  };
  addEventListener("error", (event) => outlive(event, event.error), { signal: ended.signal });
  addEventListener("unhandledrejection", (event) => outlive(event, event.reason), { signal: ended.signal });
  await serving.finally(() => ended.abort());
}

async function closeSession(report: SessionReport, log: Log, settings: Settings): Promise<number> {
  const failed = hasFailed(report, {
    failOnAmbiguous: settings.get("fail-on-ambiguous"),
    failOnServerIssue: settings.get("fail-on-server-issue"),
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
