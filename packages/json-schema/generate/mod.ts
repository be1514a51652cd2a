export { generate, type GenerateOptions } from "./generate.ts";
export { type Contradiction, findContradiction, findPropertyClashes } from "./merge/contradiction.ts";
export { lookalike } from "./plausible/identity.ts";
export { Random } from "./random.ts";
export { isNextPageName } from "./values/last_page.ts";
