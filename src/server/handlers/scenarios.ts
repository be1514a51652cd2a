import { didYouMean } from "../../diagnostics/suggest.ts";
import { clip, quoteList } from "../../diagnostics/wording.ts";
import { failureOf, HandlersError, inTime } from "../../mock/handlers/handlers_error.ts";
import type { CheckedModule } from "../../mock/handlers/module.ts";
import type { App } from "../app.ts";
import { arrayOf, jsonOf, named, objectOf } from "../control/document.ts";
import { type ControlAnswer, type ControlRoute, problem } from "../control/route.ts";

type Scenarios = CheckedModule["scenarios"];

/** Runs a scenario on a namespace's state. Throws `HandlersError`, and then the state is as it was. */
export async function runScenario(scenarios: Scenarios, name: string, app: App, namespace: string): Promise<void> {
  const scenario = scenarios.get(name);
  if (scenario === undefined) throw unknownScenario(scenarios, name);
  const before = app.snapshot(namespace);
  const context = { state: app.store.namespace(namespace), namespace, prefix: app.prefix };
  try {
    await inTime(() => scenario(context), app.limits.handlerTimeoutMs);
  } catch (error) {
    app.restore(before, namespace);
    const { message, help, frames } = failureOf(error);
    throw new HandlersError(`the scenario \`${name}\` failed: ${message}`, help ?? frames[0]);
  }
}

/** The control routes for whichever scenarios are `current` when a request comes. */
export function scenarioRoutes(app: App, current: () => Scenarios): ControlRoute[] {
  const names = objectOf({ scenarios: arrayOf({ type: "string" }) });
  return [{
    method: "GET",
    path: "/scenarios",
    operation: {
      operationId: "listScenarios",
      summary: "List the scenarios of the handlers' module",
      responses: { 200: jsonOf("Their names.", names) },
    },
    answer: () => ({ status: 200, body: { scenarios: [...current().keys()] } }),
  }, {
    method: "POST",
    path: "/scenarios/{name}",
    operation: {
      operationId: "runScenario",
      summary: "Run a scenario on the state of one namespace, by default that of requests that name none",
      parameters: [{ name: "name", in: "path", required: true, description: "Its name.", schema: { type: "string" } }],
      responses: {
        204: { description: "Done." },
        404: jsonOf("There is no such scenario.", named("Problem")),
        500: jsonOf("It failed, and has changed nothing.", named("Problem")),
      },
    },
    async answer({ checked, namespace = "" }): Promise<ControlAnswer> {
      const [scenarios, name] = [current(), String(checked.parameters.path.name)];
      try {
        await runScenario(scenarios, name, app, namespace);
        return { status: 204 };
      } catch (error) {
        if (!(error instanceof HandlersError)) throw error;
        return problem(scenarios.has(name) ? 500 : 404, error.message, error.help);
      }
    },
  }];
}

function unknownScenario(scenarios: Scenarios, name: string): HandlersError {
  const names = [...scenarios.keys()];
  const listed = names.length === 0 ? "the module exports no `scenarios`" : `there is ${quoteList(names)}`;
  return new HandlersError(`there is no scenario \`${clip(name)}\``, didYouMean(name, names) ?? listed);
}
