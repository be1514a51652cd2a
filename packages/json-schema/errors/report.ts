import { formatPointer, type Token } from "@steadfast/json-pointer";
import { canonicalJson, hashJson } from "../json/equal.ts";
import type { Json } from "../json/value.ts";
import { perObject } from "../memo.ts";
import { type Fault, isMild, type SchemaError } from "./schema_error.ts";

/** Lists longer than this are told apart by a hash. */
const LONG_LIST = 100;

/** A fault and the steps to it from where its report began. */
export interface Finding {
  readonly path: readonly Token[];
  readonly fault: Fault;
}

/** Collects faults while a failed value is checked a second time. */
export class Report {
  /** The steps to the value that is being checked. */
  readonly path: Token[] = [];
  readonly #findings: Finding[] = [];
  readonly #capacity: number;
  #mild = 0;
  #grave = 0;

  /** Mild and grave faults each get `capacity` places, so that a flood of notes cannot hide a fault of shape. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get isFull(): boolean {
    return this.#grave >= this.#capacity;
  }

  add(fault: Fault, below: readonly Token[] = []): void {
    const taken = isMild(fault) ? this.#mild++ : this.#grave++;
    if (taken < this.#capacity) this.#findings.push({ path: this.path.concat(below), fault });
  }

  /** An empty report that begins at the current value, for faults that may or may not be adopted. */
  fork(): Report {
    return new Report(this.#capacity);
  }

  adopt(findings: readonly Finding[]): void {
    for (const { path, fault } of findings) this.add(fault, path);
  }

  /** What was found, one finding for each cause. */
  findings(): readonly Finding[] {
    if (this.#findings.length < 2) return this.#findings;
    const causes = new Map<string, Finding>();
    const gravest = new Map<string, number>();
    for (const finding of this.#findings) {
      const cause = causeOf(finding);
      if (!causes.has(cause)) causes.set(cause, finding);
      const place = placeOf(finding);
      gravest.set(place, Math.max(gravest.get(place) ?? 0, precedence(finding.fault)));
    }
    return [...causes.values()].filter((finding) => precedence(finding.fault) === gravest.get(placeOf(finding)));
  }

  /** At most `maximum` errors in the order found, giving up mild ones first. */
  errors(maximum: number): SchemaError[] {
    const findings = this.findings();
    let roomForMild = maximum - findings.filter(({ fault }) => !isMild(fault)).length;
    return findings
      .filter(({ fault }) => !isMild(fault) || roomForMild-- > 0)
      .slice(0, maximum)
      .map(({ path, fault }) => ({ ...fault, path, instancePointer: formatPointer(path) }));
  }
}

/** Text that is equal for two findings that say the same, whichever schema each came from. */
export function causeOf(finding: Finding): string {
  const { keyword, property, expected } = finding.fault;
  // One wrong type is one mistake, however many schemas ask for another.
  const demand = property !== undefined || keyword === "type" ? null : expected;
  return `${keyword} ${Array.isArray(demand) ? listKey(demand) : canonicalJson(demand)} ${placeOf(finding)}`;
}

/** Short text for a list, which may be an `enum` of many thousand values that every fault names. */
const listKey = perObject((list: Json[]) =>
  list.length > LONG_LIST ? `${list.length}#${hashJson(list)}` : canonicalJson(list)
);

function placeOf({ path, fault }: Finding): string {
  return JSON.stringify(fault.property === undefined ? path : [...path, fault.property]);
}

/** Of the faults in one place only those of the highest precedence are told, since the others follow from them. */
function precedence({ keyword, found }: Fault): number {
  switch (keyword) {
    case "discriminator":
      return 4;
    case "type":
      // A stray null is mild, but a list of values that leaves it out says that it is never right.
      return found === null ? 1 : 3;
    case "enum":
    case "const":
      return 2;
    default:
      return 0;
  }
}
