import { UsageError } from "../../cli/usage_error.ts";
import { failureOf, HandlersError } from "../../mock/handlers/handlers_error.ts";
import { type CheckedModule, checkKeys, checkModule } from "../../mock/handlers/module.ts";
import { HandlersStep } from "../../mock/handlers/step.ts";
import type { App } from "../app.ts";
import type { Extensions, HandlersSource } from "../extensions.ts";
import type { Observer } from "../observer.ts";
import type { ModuleFile } from "./module_file.ts";
import { runScenario, scenarioRoutes } from "./scenarios.ts";

/** Gives some apps one module of handlers, and makes what its `scenarios` leave their start. Throws `UsageError`. */
export async function attachHandlers(
  apps: readonly [App, ...App[]],
  source: HandlersSource,
  scenarios: readonly string[],
  observer: Observer,
): Promise<Extensions> {
  const file = typeof source === "string" || source instanceof URL
    ? new (await import("./module_file.ts")).ModuleFile(source, apps[0].limits.handlerTimeoutMs)
    : undefined;
  let module = await firstModule(apps, file, source);
  const run = async (name: string, app: App, namespace: string): Promise<void> => {
    await runScenario(module.scenarios, name, app, namespace).catch((error) => {
      throw error instanceof HandlersError ? new UsageError(error.message, error.help) : error;
    });
  };
  for (const app of apps) {
    app.controlRoutes.push(...scenarioRoutes(app, () => module.scenarios));
    for (const name of scenarios) await run(name, app, "");
    if (scenarios.length > 0) app.store.startFrom(app.store.contents(""));
  }
  file?.reloadOnChange((exports) => module = install(apps, exports), observer);
  return {
    runScenario: run,
    specChanged() {
      file?.retry();
      try {
        checkKeys(module, apps);
      } catch (error) {
        if (!(error instanceof HandlersError)) throw error;
        observer.notice({ topic: "reload", severity: "warning", message: error.message, detail: error.help });
      }
    },
    close: () => file?.close(),
  };
}

async function firstModule(apps: readonly App[], file: ModuleFile | undefined, given: unknown): Promise<CheckedModule> {
  try {
    return install(apps, file === undefined ? given : await file.load());
  } catch (error) {
    // The module's own code has run, so this may be anything.
    const { message, help, frames } = failureOf(error);
    const subject = file === undefined ? "cannot use the handlers" : `cannot load \`${file.name}\``;
    throw new UsageError(`${subject}: ${message}`, help ?? frames[0]);
  }
}

/** Throws `HandlersError`, and then nothing has changed. */
function install(apps: readonly App[], exports: unknown): CheckedModule {
  const module = checkModule(exports);
  checkKeys(module, apps);
  for (const { chain, store, prefix } of apps) chain.set("handlers", new HandlersStep(module, store, prefix));
  return module;
}
