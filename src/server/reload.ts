import type { Spec } from "@steadfast/openapi";
import { plural } from "../diagnostics/style.ts";
import type { App } from "./app.ts";
import { type Load, loadForServing } from "./load.ts";
import { failureNotice, type Observer } from "./observer.ts";
import { FileWatcher } from "./watch.ts";

const KEPT = "still serving the last good spec";

/** From now on, gives the app a new spec each time that a file of it changes. Never settles. */
export async function reloadOnChange(
  first: Pick<Load, "files" | "startedAt">,
  open: () => Promise<Spec>,
  app: App,
  observer: Observer,
): Promise<never> {
  const watcher = new FileWatcher();
  let served = first.files;
  watcher.watch(served, first.startedAt);
  for (;;) {
    await watcher.nextChange();
    try {
      const { spec, diagnostics, files, startedAt } = await loadForServing(open);
      if (spec === undefined) {
        // A broken spec may name fewer files than it has, and the mend may come in any of them.
        watcher.watch([...served, ...files], startedAt);
        observer.notice({ topic: "reload", severity: "error", message: `reload failed; ${KEPT}`, diagnostics });
        continue;
      }
      watcher.watch(served = files, startedAt);
      app.swap(spec);
      const message = `Reloaded: ${plural(spec.operations.length, "endpoint")} (${Date.now() - startedAt.getTime()}ms)`;
      observer.notice({ topic: "reload", severity: "info", message });
    } catch (error) {
      observer.notice(failureNotice(`reload failed through a fault in Steadfast; ${KEPT}`, error));
    }
  }
}
