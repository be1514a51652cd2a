// JSON Schema 2020-12 Core, sections 10.2.1.2 and 10.2.1.3, with OpenAPI's `discriminator`.
import { planByKind } from "../compile/check.ts";
import type { Keyword } from "../compile/keyword.ts";
import { discriminatedCheck } from "../unions/discriminated.ts";
import { Union } from "../unions/union.ts";

function unionKeyword(name: "anyOf" | "oneOf"): Keyword {
  return {
    name,
    revisits: true,
    compile(at, site) {
      if (at.items().length === 0) return undefined;
      const union = new Union(at, site);
      return { ...planByKind((kind) => union.checkFor(kind)), object: discriminatedCheck(union, site) };
    },
  };
}

export const anyOf: Keyword = unionKeyword("anyOf");

export const oneOf: Keyword = unionKeyword("oneOf");
