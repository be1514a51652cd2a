import { testRule } from "../../../../tests/support/lint.ts";
import { pathTrailingSlash } from "./path_trailing_slash.ts";

testRule(pathTrailingSlash, {
  faults: {
    "a final slash": `
      paths: { /pets/: {} } # E1220`,
  },
  nearMisses: {
    "the root and extensions": `
      paths: { /: {}, x-old/: {} }`,
  },
});
