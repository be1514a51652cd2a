// JSON Schema 2020-12 Core, section 11.
import { wantsMore } from "../compile/check.ts";
import type { Keyword } from "../compile/keyword.ts";
import { leftoverCheck } from "./properties.ts";

export const unevaluatedProperties: Keyword = {
  name: "unevaluatedProperties",
  readsEvaluated: true,
  compile(at, site) {
    const checkLeftover = leftoverCheck(at, site);
    return {
      object(object, report, evaluated) {
        let valid = true;
        for (const name in object) {
          if (evaluated?.has(name) || checkLeftover(object, name, report)) continue;
          if (!wantsMore(report)) return false;
          valid = false;
        }
        evaluated?.addEverything();
        return valid;
      },
    };
  },
};

export const unevaluatedItems: Keyword = {
  name: "unevaluatedItems",
  readsEvaluated: true,
  compile(at, site) {
    const schema = site.forChild(at);
    return {
      array(array, report, evaluated) {
        let valid = true;
        for (let index = 0; index < array.length; index++) {
          if (evaluated?.has(index) || schema.checkChild(index, array[index] ?? null, report)) continue;
          if (!wantsMore(report)) return false;
          valid = false;
        }
        evaluated?.addEverything();
        return valid;
      },
    };
  },
};
