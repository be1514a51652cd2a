// Which variant of a failed union the author of a value had in mind.
import { Evaluated } from "../compile/check.ts";
import { causeOf, type Finding, type Report } from "../errors/report.ts";
import { isMild } from "../errors/schema_error.ts";
import { isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import { countTagGroups } from "./dispatch.ts";
import type { Variant } from "./variant.ts";

interface Trial {
  readonly variant: Variant;
  readonly findings: readonly Finding[];
  readonly evaluated: Evaluated | undefined;
}

/** Reports the faults of the variant that stands out among candidates that all fail. False if none does. */
export function explainMeant(
  candidates: readonly Variant[],
  value: Json,
  report: Report,
  evaluated: Evaluated | undefined,
): boolean {
  const meant = choose(
    candidates.map((variant) => {
      const [ownReport, ownEvaluated] = [report.fork(), evaluated && new Evaluated()];
      variant.schema.check(value, ownReport, ownEvaluated);
      return { variant, findings: ownReport.findings(), evaluated: ownEvaluated };
    }).filter(({ findings }) => findings.length > 0),
    value,
  );
  if (meant === undefined) return false;
  report.adopt(meant.findings);
  evaluated?.addFrom(meant.evaluated);
  return true;
}

function choose(trials: readonly Trial[], value: Json): Trial | undefined {
  if (trials.length < 2) return trials[0];
  // A variant that has the value's shape explains it without blaming the sender, so it beats every other sign.
  const fitting = trials.filter(({ findings }) => findings.every(({ fault }) => isMild(fault)));
  if (fitting.length > 0) return best(fitting, ({ findings }) => -findings.length)[0];
  if (isJsonObject(value)) return chooseByMembers(trials, value);
  return Array.isArray(value) ? agreed(best(trials, progress)) : undefined;
}

function chooseByMembers(trials: readonly Trial[], object: JsonObject): Trial | undefined {
  const variants = trials.map(({ variant }) => variant);
  const shared = ({ variant }: Trial): string[] => [...variant.names].filter((name) => Object.hasOwn(object, name));
  const related = trials.filter((trial) => shared(trial).length > 0);
  if (related.length === 0) return leastDemanding(trials);
  const tagNames = [...new Set(related.flatMap(shared))].filter((name) =>
    variants.some((variant) => variant.tags(name)?.size === 1) || countTagGroups(variants, name) > 1
  );
  const countTags = ({ variant }: Trial, agrees: boolean): number =>
    tagNames.filter((name) => variant.tags(name)?.has(object[name] ?? null) === agrees).length;

  const uncontradicted = related.filter((trial) => countTags(trial, false) === 0);
  const byTags = best(uncontradicted.length > 0 ? uncontradicted : related, (trial) => countTags(trial, true));
  const byNames = best(byTags, (trial) => shared(trial).length);
  if (uncontradicted.length === 0) return byNames.length === 1 ? byNames[0] : undefined;
  return agreed(best(byNames, progress));
}

/** For an object that shares no name with any variant: the one that it lacks the fewest properties for. */
function leastDemanding(trials: readonly Trial[]): Trial | undefined {
  if (!trials.every(({ findings }) => findings.every(({ fault }) => fault.keyword === "required"))) return undefined;
  const nearest = best(trials, ({ findings }) => -findings.length);
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** How far into the value a variant got before its first fault. A wrong type is refused at the door. */
function progress({ findings }: Trial): number {
  return findings.filter(({ fault }) => !isMild(fault)).reduce(
    (least, { path, fault }) => Math.min(least, 2 * path.length + (fault.keyword === "type" ? 0 : 1)),
    Infinity,
  );
}

/** Among variants that tie, the faults that hold whichever of them was meant. */
function agreed([first, ...others]: readonly Trial[]): Trial | undefined {
  if (first === undefined || others.length === 0) return first;
  const demandOf = (finding: Finding): string =>
    finding.fault.keyword === "type" ? `${finding.fault.expected} ${causeOf(finding)}` : causeOf(finding);
  const demands = others.map(({ findings }) => new Set(findings.map(demandOf)));
  const findings = first.findings.filter((finding) => demands.every((other) => other.has(demandOf(finding))));
  if (findings.every(({ fault }) => isMild(fault))) return undefined;
  for (const other of others) first.evaluated?.addFrom(other.evaluated);
  return { ...first, findings };
}

/** The trials that share the highest score. */
function best(trials: readonly Trial[], score: (trial: Trial) => number): Trial[] {
  const scores = trials.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return trials.filter((_trial, index) => scores[index] === highest);
}
