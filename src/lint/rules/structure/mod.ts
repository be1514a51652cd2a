import type { Rule } from "../../rule.ts";
import { tagsUniqueness } from "./tags_uniqueness.ts";

export const STRUCTURE_RULES: readonly Rule[] = [tagsUniqueness];
