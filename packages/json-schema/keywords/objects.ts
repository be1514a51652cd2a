// JSON Schema 2020-12 Core, section 10.3.2.4, and Validation, section 6.5.
import { wantsMore } from "../compile/check.ts";
import { countAt, failure, type Keyword } from "../compile/keyword.ts";

export const minProperties: Keyword = {
  name: "minProperties",
  compile(at) {
    const least = countAt(at);
    if (!least) return undefined;
    const fail = failure(at);
    return { object: (object, report) => Object.keys(object).length >= least || fail(object, report) };
  },
};

export const maxProperties: Keyword = {
  name: "maxProperties",
  compile(at) {
    const most = countAt(at);
    if (most === undefined) return undefined;
    const fail = failure(at);
    return { object: (object, report) => Object.keys(object).length <= most || fail(object, report) };
  },
};

export const propertyNames: Keyword = {
  name: "propertyNames",
  compile(at, site) {
    const schema = site.forChild(at);
    const fail = failure(at);
    return {
      object(object, report) {
        let valid = true;
        for (const name in object) {
          if (schema.check(name)) continue;
          valid = fail(object, report, name);
          if (!wantsMore(report)) break;
        }
        return valid;
      },
    };
  },
};
