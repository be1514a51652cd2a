import type { Settings } from "../cli/settings.ts";
import { UsageError } from "../cli/usage_error.ts";
import type { App } from "./app.ts";
import type { Observer } from "./observer.ts";
import type { TlsIdentity } from "./tls.ts";

/** What has been added to some apps, as far as it needs looking after. */
export interface Extensions {
  /** Throws `UsageError` if there is no such scenario, or it fails. */
  runScenario(name: string, app: App, namespace: string): Promise<void>;
  /** To be called when an app has been given another spec. */
  specChanged(): void;
  /** Stops watching files, and ends the forwarded streams that are yet to be logged. */
  close(): void;
}

/** A module of handlers: its file, or its exports. */
export type HandlersSource = string | URL | object;

/**
 * Adds the security check, the proxy and the handlers that the settings ask for. Each is loaded only if it is asked
 * for. Throws `UsageError`.
 */
export async function extend(
  apps: readonly [App, ...App[]],
  settings: Settings,
  observer: Observer,
  handlers: HandlersSource | undefined = settings.get("handlers"),
): Promise<Extensions> {
  const [backend, globs, scenarios] = [settings.get("proxy"), settings.get("proxy-paths"), settings.get("scenario")];
  if (backend === undefined && globs.length > 0) throw new UsageError("`--proxy-paths` needs `--proxy URL`");
  if (handlers === undefined && scenarios.length > 0) throw new UsageError("`--scenario` needs `--handlers FILE`");
  if (settings.get("check-security")) {
    const { SECURITY_STEP } = await import("../mock/security.ts");
    for (const { chain } of apps) chain.set("security", SECURITY_STEP);
  }
  const proxy = backend && (await import("./proxy/attach.ts")).attachProxy(apps, backend, globs, observer);
  const host = handlers === undefined
    ? undefined
    : await (await import("./handlers/attach.ts")).attachHandlers(apps, handlers, scenarios, observer);
  return {
    runScenario: host?.runScenario ?? (() => Promise.reject(new UsageError("a scenario needs `--handlers FILE`"))),
    specChanged: () => host?.specChanged(),
    close() {
      proxy?.close();
      host?.close();
    },
  };
}

/** The certificate and key that the settings name, if any. Throws `UsageError`. */
export async function tlsFrom(settings: Settings): Promise<TlsIdentity | undefined> {
  const [cert, key] = [settings.get("tls-cert"), settings.get("tls-key")];
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined) throw new UsageError("`--tls-key` needs `--tls-cert FILE`");
  if (key === undefined) throw new UsageError("`--tls-cert` needs `--tls-key FILE`", "both may name the same file");
  return (await import("./tls.ts")).readTlsIdentity(cert, key);
}
