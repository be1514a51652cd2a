import { testRule } from "../../../../tests/support/lint.ts";
import { openapiVersion } from "./openapi_version.ts";

testRule(openapiVersion, {
  faults: {
    "a number": "openapi: 3.0 # E1105 found 3.0",
    "two parts": 'openapi: "3.1" # E1105 write `openapi: 3.1.0`',
    "a bare Swagger version": "swagger: 2.0 # E1105",
  },
  nearMisses: {
    "a later patch": "openapi: 3.0.9",
    "a quoted Swagger version": 'swagger: "2.0"',
  },
});
