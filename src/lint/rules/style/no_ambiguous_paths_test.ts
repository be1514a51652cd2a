import { testRule } from "../../../../tests/support/lint.ts";
import { noAmbiguousPaths } from "./no_ambiguous_paths.ts";

testRule(noAmbiguousPaths, {
  faults: {
    "templates that cross": `
      paths:
        /pets/{id}: {}
        /{kind}/mine: {} # E1224 \`/pets/{id}\``,
  },
  nearMisses: {
    "a more concrete path, other lengths and other fixed segments": `
      paths: { "/pets/{id}": {}, /pets/mine: {}, "/{kind}/{id}": {}, "/{kind}/mine/all": {}, "/toys/{id}": {}, "/{kind}/": {} }`,
  },
});
