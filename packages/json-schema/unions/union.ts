import type { Check, Evaluated, Kind, Plan } from "../compile/check.ts";
import { guard } from "../compile/guard.ts";
import type { Site } from "../compile/keyword.ts";
import type { Run } from "../compile/run.ts";
import type { Report } from "../errors/report.ts";
import type { JsonNode } from "../json/node.ts";
import type { Json } from "../json/value.ts";
import { tagPropertyOf } from "./discriminator.ts";
import { explainMeant } from "./meant.ts";
import { typeNames, Variant } from "./variant.ts";

/** A `oneOf` or an `anyOf`. */
export class Union {
  readonly at: JsonNode;
  readonly variants: readonly Variant[];
  readonly #isExclusive: boolean;
  readonly #isDiscriminated: boolean;
  readonly #run: Run;

  constructor(at: JsonNode, site: Site) {
    this.at = at;
    this.#run = site.run;
    this.variants = at.items().map((node) => new Variant(node, site));
    this.#isExclusive = at.key === "oneOf";
    this.#isDiscriminated = tagPropertyOf(site.reader, site.schema) !== undefined;
  }

  /** The variants whose type lets them take a kind of value. */
  allowing(kind: Kind): Variant[] {
    return this.variants.filter((variant) => variant.allows(kind));
  }

  /** The check for one kind of value, which tries only the variants that allow it. */
  checkFor(kind: Kind): Check {
    const candidates = this.allowing(kind);
    return guard(this.#run, (value, report, evaluated) => {
      const matches = this.countMatches(candidates, value, evaluated);
      return matches === 1 || this.fail(candidates, matches, value, report, evaluated);
    });
  }

  /** The same, but "a string or null" and "any string or one of these" cost no more than a plain schema. */
  scalarCheck<Scalar extends Kind>(kind: Scalar): Plan[Scalar] | Check | undefined {
    const candidates = this.allowing(kind);
    if (this.#isExclusive && candidates.length > 1) return this.checkFor(kind);
    if (kind === "string" && this.#hasWordsOrLiterals(candidates)) return this.checkFor(kind);
    for (const { schema, types } of candidates) {
      // A variant without a type is seldom meant for scalars, and compiling it now would be wasted.
      const plan = types === undefined || schema.isCompiling ? undefined : schema.plan;
      if (plan !== undefined && (candidates.length === 1 || plan[kind] === undefined)) return plan[kind];
    }
    return this.checkFor(kind);
  }

  /** How many candidates match, counting no further than the verdict needs: 1 passes, 0 and 2 fail. */
  countMatches(
    candidates: readonly Variant[],
    value: Json,
    evaluated: Evaluated | undefined,
    isExclusive: boolean = this.#isExclusive,
  ): number {
    let matches = 0;
    for (const { schema } of candidates) {
      if (!schema.attempt(value, evaluated)) continue;
      // Every matching variant of an `anyOf` counts towards what was evaluated.
      if (!isExclusive && evaluated === undefined) return 1;
      if (++matches === 2 && isExclusive && evaluated === undefined) break;
    }
    return Math.min(matches, isExclusive ? 2 : 1);
  }

  /** Reports why none of the candidates match, or that several do. */
  fail(candidates: readonly Variant[], matches: number, value: Json, report?: Report, evaluated?: Evaluated): false {
    if (report === undefined) return false;
    if (matches > 0) {
      const matching = candidates.filter(({ schema }) => schema.check(value));
      this.#reportUnresolved(matching, matching.length, value, report);
      return false;
    }
    const possible = candidates.length > 0 ? candidates : this.variants.filter((variant) => !variant.isOnlyNull);
    if (candidates.length === 0 && (value === null || this.#isDiscriminated)) {
      const expected = typeNames(new Set(this.variants.flatMap((variant) => [...variant.types ?? []])));
      report.add({ keyword: "type", at: this.at, expected, found: value });
    } else if (
      (candidates.length === 0 && possible.length !== 1) ||
      (typeof value === "string" && this.#hasWordsOrLiterals(candidates))
    ) {
      this.#reportUnresolved(this.variants, 0, value, report);
      evaluated?.addEverything();
    } else if (!explainMeant(possible, value, report, evaluated)) {
      this.#reportUnresolved(possible, 0, value, report);
      evaluated?.addEverything();
    }
    return false;
  }

  /** As in "`auto` or a number", where another string may as well be a miswritten number as a misspelt word. */
  #hasWordsOrLiterals(stringVariants: readonly Variant[]): boolean {
    return stringVariants.length > 0 &&
      this.variants.some((variant) =>
        !variant.allows("string") && (variant.allows("number") || variant.allows("boolean"))
      ) && stringVariants.every((variant) => variant.values !== undefined);
  }

  #reportUnresolved(variants: readonly Variant[], matches: number, found: Json, report: Report): void {
    const descriptions = variants.map((variant) => variant.description);
    const expected = matches === 0 ? [...new Set(descriptions)] : descriptions;
    report.add({ keyword: this.at.key, at: this.at, expected, found, matches });
  }
}
