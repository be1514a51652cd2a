import { kebabCase } from "./wording.ts";

/** A limit under the name that its user types: "the limit `body-bytes` of 1024". */
export function describeLimit(limit: string, maximum: number): string {
  return `the limit \`${kebabCase(limit)}\` of ${maximum}`;
}

/** How to change a limit. */
export function limitAdvice(limit: string): string {
  return `\`--limit ${kebabCase(limit)}=N\` changes this limit`;
}
