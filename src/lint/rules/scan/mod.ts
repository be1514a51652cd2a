import type { Rule } from "../../rule.ts";
import { arrayNoMaxitems } from "./array_no_maxitems.ts";
import { duplicatePaths } from "./duplicate_paths.ts";
import { missingBodyExamples } from "./missing_body_examples.ts";
import { missingParamExamples } from "./missing_param_examples.ts";
import { missingSecurity } from "./missing_security.ts";
import { prefixMismatch } from "./prefix_mismatch.ts";

export const SCAN_RULES: readonly Rule[] = [
  arrayNoMaxitems,
  duplicatePaths,
  missingBodyExamples,
  missingParamExamples,
  missingSecurity,
  prefixMismatch,
];
