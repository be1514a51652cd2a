// JSON Schema 2020-12 Core, section 10.3.1, and Validation, section 6.4.
import { type Plan, wantsMore } from "../compile/check.ts";
import { guard } from "../compile/guard.ts";
import { countAt, failure, type Keyword, type Site } from "../compile/keyword.ts";
import type { JsonNode } from "../json/node.ts";
import type { Json } from "../json/value.ts";

function leadingItems(at: JsonNode, site: Site): Plan {
  const schemas = at.items().map((schema) => site.forChild(schema));
  return {
    array(array, report, evaluated) {
      let valid = true;
      for (let index = 0; index < schemas.length && index < array.length; index++) {
        evaluated?.add(index);
        if (schemas[index]?.checkChild(index, array[index] ?? null, report)) continue;
        if (!wantsMore(report)) return false;
        valid = false;
      }
      return valid;
    },
  };
}

function itemsAfter(leading: JsonNode | undefined, at: JsonNode, site: Site): Plan {
  const start = leading?.items().length ?? 0;
  const schema = site.forChild(at);
  return {
    array(array, report, evaluated) {
      evaluated?.addEverything();
      let valid = true;
      for (let index = start; index < array.length; index++) {
        if (schema.checkChild(index, array[index] ?? null, report)) continue;
        // Where no more items are allowed, the first one too many says it all.
        if (!wantsMore(report) || at.value === false) return false;
        valid = false;
      }
      return valid;
    },
  };
}

export const prefixItems: Keyword = { name: "prefixItems", compile: leadingItems };

/** A list of schemas means `prefixItems`, as it did before 2020-12. */
export const items: Keyword = {
  name: "items",
  compile(at, site) {
    const prefix = site.sibling("prefixItems");
    if (!Array.isArray(at.value)) return itemsAfter(prefix, at, site);
    return prefix === undefined ? leadingItems(at, site) : undefined;
  },
};

export const additionalItems: Keyword = {
  name: "additionalItems",
  compile(at, site) {
    const leading = site.sibling("items");
    return Array.isArray(leading?.value) ? itemsAfter(leading, at, site) : undefined;
  },
};

export const contains: Keyword = {
  name: "contains",
  compile(at, site) {
    const schema = site.forChild(at);
    const [leastAt, mostAt] = [site.sibling("minContains"), site.sibling("maxContains")];
    const least = countAt(leastAt) ?? 1;
    const most = countAt(mostAt) ?? Infinity;
    const tooFew = failure(leastAt ?? at, least);
    const tooMany = failure(mostAt ?? at, most);
    return {
      array: guard<Json[]>(site.run, (array, report, evaluated) => {
        let count = 0;
        for (let index = 0; index < array.length; index++) {
          if (!schema.check(array[index] ?? null)) continue;
          evaluated?.add(index);
          if (++count >= least && most === Infinity && evaluated === undefined) return true;
        }
        return count < least ? tooFew(array, report) : count <= most || tooMany(array, report);
      }),
    };
  },
};

export const minItems: Keyword = {
  name: "minItems",
  compile(at) {
    const least = countAt(at);
    const fail = failure(at);
    return least ? { array: (array, report) => array.length >= least || fail(array, report) } : undefined;
  },
};

export const maxItems: Keyword = {
  name: "maxItems",
  compile(at) {
    const most = countAt(at);
    const fail = failure(at);
    return most === undefined ? undefined : { array: (array, report) => array.length <= most || fail(array, report) };
  },
};
