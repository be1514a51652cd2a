export { generate, type GenerateOptions } from "./generate.ts";
export { type Contradiction, findContradiction } from "./merge/contradiction.ts";
export { Random } from "./random.ts";
export { isNextPageName } from "./values/last_page.ts";
