import { testRule } from "../../../../tests/support/lint.ts";
import { pathDeclarations } from "./path_declarations.ts";

testRule(pathDeclarations, {
  faults: {
    "empty, unclosed, unopened and doubled braces": `
      paths:
        /a/{}: {} # E1111 empty
        /b/{id: {} # E1111 never closed
        /c/id}: {} # E1111 closes nothing
        /d/{{id}}: {} # E1111`,
  },
  nearMisses: {
    "several variables in a segment": 'paths: { "/files/{name}.{type}": {}, "x-{": 1 }',
  },
});
