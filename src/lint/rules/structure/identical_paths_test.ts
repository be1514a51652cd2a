import { testRule } from "../../../../tests/support/lint.ts";
import { identicalPaths } from "./identical_paths.ts";

testRule(identicalPaths, {
  faults: {
    "other names, whatever the methods": `
      paths:
        /pets/{id}.json: { get: {} }
        /pets/{name}.json: { put: {} } # E1008 \`/pets/{id}.json\``,
  },
  nearMisses: {
    "fixed paths, suffixes and slashes": `
      paths:
        /pets/{id}: {}
        /pets/mine: {}
        /pets/{name}:adopt: {}
        /pets/{name}/: {}`,
  },
});
