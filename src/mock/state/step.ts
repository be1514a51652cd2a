import type { Operation, Spec } from "@steadfast/openapi";
import type { Role } from "../../resources/resources.ts";
import type { Answer } from "../answer.ts";
import type { Call } from "../call.ts";
import type { Next, Step } from "../chain.ts";
import { chooseResponse } from "../choose_response.ts";
import type { MockOptions } from "../options.ts";
import { describesStatus, statusAnswer } from "../status_answer.ts";
import { Items } from "./items.ts";
import { list } from "./list/list.ts";
import { Model } from "./model.ts";
import { GeneratedPopulation } from "./population.ts";
import { Refusal } from "./refusal.ts";
import { idInBody } from "./sent.ts";
import { Shell } from "./shell.ts";
import type { Store } from "./store.ts";
import { existing, notFound, type Visit } from "./visit.ts";
import { create, remove, replace, update } from "./writes.ts";

/** What is inferred from one spec. */
interface Inferred {
  readonly model: Model;
  readonly items: Items;
  readonly population: GeneratedPopulation;
}

const ACTIONS: Readonly<Record<Role, (visit: Visit, id: string) => Answer>> = {
  list,
  create,
  read: (visit, id) => new Shell(visit.call).showing(existing(visit, id), visit.place.kind, id),
  replace,
  update,
  remove,
};

/** Answers the operations of a spec's collections from the store. */
export class StateStep implements Step {
  readonly #store: Store;
  readonly #servedSpec: () => Spec;
  readonly #options: MockOptions;
  readonly #inferred = new WeakMap<Spec, Inferred>();

  /** It also gives the store its population. */
  constructor(store: Store, servedSpec: () => Spec, options: MockOptions) {
    this.#store = store;
    this.#servedSpec = servedSpec;
    this.#options = options;
    store.population = {
      shelf: (path, count) => this.#infer(servedSpec()).population.shelf(path, count),
      pathsUnder: (item) => this.#infer(servedSpec()).population.pathsUnder(item),
    };
  }

  concerns(operation: Operation): boolean {
    return this.#infer(this.#servedSpec()).model.concerns(operation);
  }

  answer(call: Call, next: Next): Answer | Promise<Answer> {
    const { operation, checked, namespace, wishes: { steering } } = call;
    const { model, items } = this.#infer(call.spec);
    const subject = model.locate(operation, checked.parameters.path);
    // A request that picks an example wants just that, and one that is to fail has no effect.
    if (subject === undefined || steering.example !== undefined) return next();
    // Where a write declares only failures, its success goes without saying.
    const fails = chooseResponse(operation, steering).status >= 400 &&
      (steering.status !== undefined || operation.method === "GET");
    if (fails) return next();

    const { role, place } = subject;
    const store = this.#store;
    const state = store.namespace(namespace);
    try {
      for (const parent of model.parentsOf(place)) {
        if (!state.collection(parent.place.path).has(parent.id)) throw notFound(parent.place, parent.id);
      }
      const id = subject.id ?? (role === "replace" || role === "update" ? idInBody(call, place.kind) : "");
      return ACTIONS[role]({
        call,
        place,
        items,
        collection: state.collection(place.path),
        shelf: store.shelf(namespace, place.path),
        rankOfDeleted: (deleted) => store.rankOfDeleted(namespace, place.path, deleted),
      }, id);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const status = error.statuses.find((each) => describesStatus(operation, each)) ?? error.statuses[0] ?? 400;
      return statusAnswer(call, status, error.message);
    }
  }

  #infer(spec: Spec): Inferred {
    let inferred = this.#inferred.get(spec);
    if (inferred === undefined) {
      const model = new Model(spec);
      const items = new Items(model, this.#options);
      inferred = { model, items, population: new GeneratedPopulation(model, items, this.#options.limits) };
      this.#inferred.set(spec, inferred);
    }
    return inferred;
  }
}
