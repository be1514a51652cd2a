import { testRule } from "../../../../tests/support/lint.ts";
import { pathQuery } from "./path_query.ts";

testRule(pathQuery, {
  faults: {
    "one `?` and two under different codes": `
      paths:
        /pets?beta=true: {} # E1112
        /pets?a=1?b=2: {} # E1013`,
  },
  nearMisses: {
    "a query in a callback URL": 'components: { callbacks: { Done: { "https://pets.test?id={$url}": {} } } }',
  },
});
