// JSON Schema 2020-12 Core, sections 10.2.1.2 and 10.2.1.3, with OpenAPI's `discriminator`.
import { guard } from "../compile/guard.ts";
import type { Keyword } from "../compile/keyword.ts";
import { discriminatedCheck } from "../unions/discriminated.ts";
import { Union } from "../unions/union.ts";

function unionKeyword(name: "anyOf" | "oneOf"): Keyword {
  return {
    name,
    compile(at, site) {
      if (at.items().length === 0) return undefined;
      const union = new Union(at, site);
      return {
        null: union.scalarCheck("null"),
        boolean: union.scalarCheck("boolean"),
        number: union.scalarCheck("number"),
        string: union.scalarCheck("string"),
        array: union.checkFor("array"),
        object: guard(site.run, discriminatedCheck(union, site)),
      };
    },
  };
}

export const anyOf: Keyword = unionKeyword("anyOf");

export const oneOf: Keyword = unionKeyword("oneOf");
