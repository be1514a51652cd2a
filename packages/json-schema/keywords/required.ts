// JSON Schema 2020-12 Validation, sections 6.5.3 and 6.5.4.
import { type Check, mergePlans, type Plan, wantsMore } from "../compile/check.ts";
import { type Fail, failure, type Keyword, type Site } from "../compile/keyword.ts";
import type { JsonNode } from "../json/node.ts";
import type { JsonObject } from "../json/value.ts";
import { dependentSchemas, whenPresent } from "./applicators.ts";

function presence(list: JsonNode, site: Site, failFor: (name: string) => Fail): Check<JsonObject> | undefined {
  const names = list.strings;
  if (names.length === 0) return undefined;
  // Finding out means a search of the schemas around, so it waits until a name is absent.
  const excused = new Map<string, boolean>();
  // A plain read is the quickest test, but it would find an inherited "constructor" on every object.
  const mayBeInherited = names.some((name) => name in Object.prototype);
  return (object, report) => {
    let valid = true;
    for (const name of names) {
      if (mayBeInherited ? Object.hasOwn(object, name) : object[name] !== undefined) continue;
      if (!excused.has(name)) excused.set(name, site.excuses(name));
      if (excused.get(name)) continue;
      if (!wantsMore(report)) return false;
      valid = failFor(name)(object, report, name);
    }
    return valid;
  };
}

export const required: Keyword = {
  name: "required",
  compile: (at, site) => ({ object: presence(at, site, (name) => failure(at, name)) }),
};

function requiredByOthers(at: JsonNode, site: Site): Plan {
  return mergePlans(
    at.members().map((list) => {
      const check = presence(list, site, () => failure(at, list.key, "dependentRequired"));
      return check === undefined ? {} : whenPresent(list.key, check);
    }),
  );
}

export const dependentRequired: Keyword = { name: "dependentRequired", compile: requiredByOthers };

/** What `dependentRequired` and `dependentSchemas` were together before 2019-09. */
export const dependencies: Keyword = {
  name: "dependencies",
  compile: (at, site) => mergePlans([requiredByOthers(at, site), dependentSchemas.compile(at, site) ?? {}]),
};
