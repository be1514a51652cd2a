import { testRule } from "../../../../tests/support/lint.ts";
import { callbacksInCallbacks } from "./callbacks_in_callbacks.ts";

testRule(callbacksInCallbacks, {
  faults: {
    "a nested callback": `
      components:
        callbacks:
          Fed: { "{$url}": { post: { callbacks: { again: {} } } } } # E1234`,
  },
  nearMisses: {
    "one level": `
      paths: { /a: { post: { callbacks: { fed: { "{$url}": { post: { callbacks: {} } } } } } } }`,
  },
});
