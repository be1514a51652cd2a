import { testRule } from "../../../../tests/support/lint.ts";
import { duplicatePaths } from "./duplicate_paths.ts";

testRule(duplicatePaths, {
  faults: {
    "a second spelling": `
      paths:
        /pets/{id}: {}
        /Pets/{name}: {} # E1305`,
  },
  nearMisses: {
    "variables that differ in case": `
      paths: { "/pets/{id}": {}, "/pets/{ID}": {} }`,
  },
});
