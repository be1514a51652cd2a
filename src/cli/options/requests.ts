import { ARRAY_FORMATS, type ArrayFormat, OBJECT_FORMATS, type ObjectFormat } from "../../contract/options.ts";
import { DEFAULT_MOCK_OPTIONS } from "../../mock/options.ts";
import type { OptionTable } from "./option.ts";
import { choice, toggle } from "./scalar_types.ts";

export interface RequestValues {
  "reject-on-sdk-error": boolean;
  "validator-strict-oneof": boolean;
  "validator-query-array-format": ArrayFormat;
  "validator-query-object-format": ObjectFormat;
  "validator-form-array-format": ArrayFormat;
  "validator-form-object-format": ObjectFormat;
}

const { check, rejectOnSdkError } = DEFAULT_MOCK_OPTIONS;
const arrayFormat = choice(ARRAY_FORMATS, "FORMAT");
const objectFormat = choice(OBJECT_FORMATS, "FORMAT");

/** How requests are checked. */
export const REQUEST_OPTIONS: OptionTable<RequestValues> = {
  "reject-on-sdk-error": {
    type: toggle,
    default: rejectOnSdkError,
    aliases: [{ flag: "strict" }, { flag: "relaxed", inverted: true }],
    help: "Answer 400 when the SDK is at fault. With `=false`, send the mock and report the fault in headers",
  },
  "validator-strict-oneof": {
    type: toggle,
    default: check.strictOneOf,
    help: "Blame the SDK for a value that matches two `oneOf` variants",
  },
  "validator-query-array-format": {
    type: arrayFormat,
    default: check.query.array,
    help: "How the client writes arrays in a query; `auto` follows the spec",
  },
  "validator-query-object-format": {
    type: objectFormat,
    default: check.query.object,
    help: "How the client writes objects in a query",
  },
  "validator-form-array-format": {
    type: arrayFormat,
    default: check.form.array,
    help: "How the client writes arrays in a form",
  },
  "validator-form-object-format": {
    type: objectFormat,
    default: check.form.object,
    help: "How the client writes objects in a form",
  },
};
