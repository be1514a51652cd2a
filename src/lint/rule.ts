import type { Json, JsonNode } from "@steadfast/json-schema";
import type { ObjectType, Spec, SpecVersion } from "@steadfast/openapi";
import type { CodeEntry, Label, Severity } from "../diagnostics/diagnostic.ts";
import type { Target } from "./references.ts";

/** `correctness` is always on; the others are asked for. */
export type RuleGroup = "correctness" | "style" | "scan";

/** A change to the data of a spec. `set` makes the objects on its way, and `remove` closes the gap in an array. */
export type Edit =
  | { readonly op: "set"; readonly at: JsonNode; readonly value: Json }
  | { readonly op: "remove"; readonly at: JsonNode }
  | { readonly op: "rename"; readonly at: JsonNode; readonly to: string };

/**
 * A safe repair. Its edits name places as they are before any of them is made. It has none when reading the spec and
 * writing it out again is repair enough.
 */
export interface Fix {
  readonly description: string;
  readonly edits: readonly Edit[];
}

/** A fault as a rule reports it; `at`, `part` and `label` say where it stands. */
export interface Finding<Code extends string = string> extends Label {
  /** By default, the first of the rule's codes. */
  readonly code?: Code;
  readonly message: string;
  readonly related?: readonly Label[];
  readonly help?: string;
  readonly notes?: readonly string[];
  readonly fix?: Fix;
  /** Where `at` is a span of text, the object around it, whose `x-lint-ignore` counts. */
  readonly within?: JsonNode;
}

/** The settings that some rules read. */
export interface RuleSettings {
  /** What every path should start with. */
  readonly pathPrefix?: string;
  /** Example values for path parameters, by name. */
  readonly pathExamples?: Readonly<Record<string, Json>>;
}

/** What a rule works with. A function that reports under no code of its own takes it without the parameter. */
export interface RuleContext<Code extends string = never> {
  readonly spec: Spec;
  readonly version: SpecVersion;
  readonly settings: RuleSettings;
  /** The same finding at the same place counts once, however often it is reported. */
  readonly report: (finding: Finding<Code>) => void;
  /**
   * The object that a node is or refers to. Nothing when that is no object, or when a reference on the way is broken,
   * loops or leads to another type: those faults have their own rules.
   */
  readonly follow: (node: JsonNode, type: ObjectType) => JsonNode | undefined;
  /** Where a reference leads in one hop; nothing when it is broken. */
  readonly target: (from: JsonNode, reference: string, expected: ObjectType) => Target | undefined;
}

/**
 * What a rule does in one run. Each object is visited once, where it is written, however many refer to it. An object
 * with a `$ref` goes to `Reference`, and also to its own type's visitor where its other members count.
 */
export type Visitors = { readonly [Type in ObjectType]?: (node: JsonNode, expected: ObjectType) => void } & {
  /** Called for objects of every type. */
  readonly object?: (node: JsonNode, type: ObjectType) => void;
  /** Called after the walk. */
  readonly finish?: () => void;
};

/**
 * One kind of finding. `docs.bad` and `docs.good` are YAML for the top level of a spec; `openapi` (3.1), `info` and
 * `paths` may be left out.
 */
export type CodeDefinition = Pick<CodeEntry, "severity" | "docs">;

export interface Rule<Code extends string = string> {
  readonly name: string;
  /** Other names for it in settings and `x-lint-ignore`. One that starts `oas2-` is its name in a Swagger 2.0 spec. */
  readonly aliases?: readonly string[];
  readonly group: RuleGroup;
  /** The first version that it applies to. */
  readonly since?: SpecVersion;
  /** The last version that it applies to. */
  readonly until?: SpecVersion;
  /** A code of Steady's covers Steady's trigger alone, so a rule that finds more has further codes. */
  readonly codes: Readonly<Record<Code, CodeDefinition>>;
  /** Called once a run; state lives in its closure. */
  create(context: RuleContext<Code>): Visitors;
}

/** Checks that a rule reports only its own codes. */
export function defineRule<Code extends string>(rule: Rule<Code>): Rule {
  return rule;
}

/** What `explain` says of a rule. Some of Steady's codes are shared by several rules, and so have several entries. */
export function codeEntriesOf({ name, codes }: Rule): CodeEntry[] {
  return Object.entries(codes).map(([code, { severity, docs }]) => {
    return { code, name, severity, category: "spec-issue", docs };
  });
}

/** Severities chosen by the user, by rule name, alias or code. */
export type Severities = Readonly<Record<string, Severity | "off">>;
