import type { JsonNode } from "@steadfast/json-schema";
import { locate, type ObjectType, type Spec, walk } from "@steadfast/openapi";
import type { Diagnostic, Label } from "../diagnostics/diagnostic.ts";
import { isIgnored } from "./ignore.ts";
import { TypedReferences } from "./references.ts";
import type { Finding, Fix, Rule, RuleSettings, Severities, Visitors } from "./rule.ts";
import { isStrayField } from "./strays.ts";

/** A finding about a spec. */
export interface LintDiagnostic extends Diagnostic {
  readonly primary: Label;
  readonly fix?: Fix;
}

export interface RunOptions extends RuleSettings {
  /** A code beats a rule's name. */
  readonly severities?: Severities;
}

/** Runs rules in one walk over a spec. The findings come in the order of files and lines. */
export function runRules(spec: Spec, rules: readonly Rule[], options: RunOptions = {}): LintDiagnostic[] {
  const { version } = spec;
  const { severities = {} } = options;
  const references = new TypedReferences(spec);
  const found: LintDiagnostic[] = [];
  const visitors = rules.filter((rule) => applies(rule, spec, severities)).map((rule) =>
    rule.create({
      spec,
      version,
      settings: options,
      follow: (node, type) => references.follow(node, type),
      target: (from, reference, expected) => references.target(from, reference, expected),
      report(finding) {
        const diagnostic = diagnose(finding, rule, spec, severities);
        if (diagnostic !== undefined) found.push(diagnostic);
      },
    })
  );
  visitAll(spec, references, visitors);
  for (const { finish } of visitors) finish?.();
  return onceEachInSourceOrder(found, spec);
}

function visitAll(spec: Spec, references: TypedReferences, visitors: readonly Visitors[]): void {
  const forAll = visitors.flatMap(({ object }) => object ?? []);
  const byType: { [Type in ObjectType]?: NonNullable<Visitors[ObjectType]>[] } = {};
  const resolve = (from: JsonNode, reference: string, expected: ObjectType): JsonNode | undefined => {
    const target = references.target(from, reference, expected);
    return target?.wrongKind === undefined ? target?.node : undefined;
  };
  walk(spec.root, {
    version: spec.version,
    resolve,
    resolveCollection: (from, reference) => spec.schemas.registry.find(from, reference),
    resolveMapping: (from, reference) => /[/#.]/.test(reference) ? resolve(from, reference, "Schema") : undefined,
    enter(type, node, expected) {
      if (isStrayField(node, expected)) return "skip";
      for (const visit of forAll) visit(node, type);
      for (const visit of byType[type] ??= visitors.flatMap((visitor) => visitor[type] ?? [])) visit(node, expected);
      return undefined;
    },
  });
}

function applies(rule: Rule, { version }: Spec, severities: Severities): boolean {
  const { since = version, until = version } = rule;
  if (version < since || version > until) return false;
  return Object.keys(rule.codes).some((code) => chosenSeverity(namesOf(rule, code), severities) !== "off");
}

function namesOf(rule: Rule, code: string): string[] {
  return [code, rule.name, ...rule.aliases ?? []];
}

function chosenSeverity(names: readonly string[], severities: Severities): Severities[string] | undefined {
  const name = names.find((name) => Object.hasOwn(severities, name));
  return name === undefined ? undefined : severities[name];
}

function diagnose(finding: Finding, rule: Rule, spec: Spec, severities: Severities): LintDiagnostic | undefined {
  const { at, part, label, within, code = Object.keys(rule.codes)[0] ?? "", ...text } = finding;
  const names = namesOf(rule, code);
  const severity = chosenSeverity(names, severities) ?? rule.codes[code]?.severity;
  if (severity === undefined) throw new Error(`rule ${rule.name} reported ${code}, which is not one of its codes`);
  if (severity === "off" || isIgnored(within ?? at, names)) return undefined;
  const twin = spec.version === "2.0" ? rule.aliases?.find((alias) => alias.startsWith("oas2-")) : undefined;
  return { code, name: twin ?? rule.name, severity, category: "spec-issue", ...text, primary: { at, part, label } };
}

/** Places are compared as text, because YAML aliases let many pointers lead to one line. */
function onceEachInSourceOrder(diagnostics: readonly LintDiagnostic[], spec: Spec): LintDiagnostic[] {
  const fileOrder = new Map(spec.files.map((file, index) => [file, index]));
  const placed = new Map<string, { diagnostic: LintDiagnostic; file: number; offset: number }>();
  for (const diagnostic of diagnostics) {
    const span = locate(diagnostic.primary.at, diagnostic.primary.part);
    const offset = span?.start ?? 0;
    const key = `${diagnostic.code} ${span?.file.uri} ${offset} ${diagnostic.message}`;
    if (!placed.has(key)) placed.set(key, { diagnostic, file: (span && fileOrder.get(span.file)) ?? 0, offset });
  }
  return [...placed.values()].sort((a, b) => a.file - b.file || a.offset - b.offset).map(({ diagnostic }) =>
    diagnostic
  );
}
