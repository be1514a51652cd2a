import type { Spec } from "@steadfast/openapi";
import { plural } from "../diagnostics/wording.ts";
import type { App } from "./app.ts";
import { type Load, loadForServing } from "./load.ts";
import { failureNotice, type Observer } from "./observer.ts";
import { FileWatcher } from "./watch.ts";

const KEPT = "still serving the last good spec";

/** A spec that is being served, and how to read it again. */
export interface Reloadable extends Pick<Load, "files" | "startedAt"> {
  readonly app: App;
  open(): Promise<Spec>;
}

/** From now on, gives the app a new spec each time that a file of it changes, and then calls `onSwap`. */
export async function reloadOnChange(first: Reloadable, observer: Observer, onSwap: () => void): Promise<void> {
  const { app, open } = first;
  const which = app.prefix && ` ${app.prefix}`;
  const watcher = new FileWatcher();
  let served = first.files;
  watcher.watch(served, first.startedAt);
  while (await watcher.nextChange()) {
    try {
      const { spec, diagnostics, files, startedAt } = await loadForServing(open);
      if (spec === undefined) {
        // A broken spec may name fewer files than it has, and the mend may come in any of them.
        watcher.watch([...served, ...files], startedAt);
        observer.notice({ topic: "reload", severity: "error", message: `reload${which} failed; ${KEPT}`, diagnostics });
        continue;
      }
      watcher.watch(served = files, startedAt);
      app.swap(spec);
      const summary = `${plural(spec.operations.length, "endpoint")} (${Date.now() - startedAt.getTime()}ms)`;
      observer.notice({ topic: "reload", severity: "info", message: `Reloaded${which}: ${summary}` });
      onSwap();
    } catch (error) {
      observer.notice(failureNotice(`reload${which} failed through a fault in Steadfast; ${KEPT}`, error));
    }
  }
}
