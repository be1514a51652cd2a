import { testRule } from "../../../../tests/support/lint.ts";
import { pathFragment } from "./path_fragment.ts";

testRule(pathFragment, {
  faults: {
    "a fragment": `
      paths:
        /pets#list: {} # E1021`,
  },
  nearMisses: {
    "a pointer in a callback expression": 'components: { callbacks: { Done: { "{$request.body#/url}": {} } } }',
  },
});
