import type { Rule } from "../../rule.ts";

export const SCAN_RULES: readonly Rule[] = [];
