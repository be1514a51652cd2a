import type { Rule } from "../rule.ts";
import { SCAN_RULES } from "./scan/mod.ts";
import { SCHEMA_RULES } from "./schemas/mod.ts";
import { STRUCTURE_RULES } from "./structure/mod.ts";
import { STYLE_RULES } from "./style/mod.ts";

export const RULES: readonly Rule[] = [...STRUCTURE_RULES, ...SCHEMA_RULES, ...STYLE_RULES, ...SCAN_RULES];
