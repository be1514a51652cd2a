import { appendTo, type JsonNode } from "@steadfast/json-schema";
import { grammarOf } from "@steadfast/openapi";
import { nearest } from "../../../diagnostics/suggest.ts";
import {
  hasUnusableParameters,
  joinPathItem,
  type ListedParameter,
  parametersOf,
  placeOf,
  templateVariables,
} from "../../path_items.ts";
import type { RuleContext } from "../../rule.ts";

type Context = RuleContext<"E1108" | "E1109">;

/** Holds the variables of a path to the path parameters of its operations, and the other way round. */
export function matchTemplate(item: JsonNode, context: Context): void {
  const { parameterOwner, operations } = joinPathItem(item, context);
  const variables = templateVariables(item.key);
  // A variable in a query or a fragment may be a path parameter, but need not be; `{?a}` is such a query.
  const needed = new Set(templateVariables(item.key.replace(/\{?[?#].*/s, "")));
  const locations = grammarOf("Parameter", context.version).fields.get("in")?.values ?? [];
  const shared = parametersOf(parameterOwner, context);
  const lacking = new Map<string, { entry: JsonNode; namesake: ListedParameter | undefined }[]>();
  const meant = new Map<ListedParameter, string | undefined>();
  const isStray = (parameter: ListedParameter): boolean =>
    parameter.in === "path" && !variables.includes(parameter.name);
  for (const stray of shared.filter(isStray)) meant.set(stray, undefined);

  for (const { entry, node } of operations) {
    const own = parametersOf(node, context);
    const all = [...shared, ...own];
    // A location that does not exist is reported as that, and may have been meant as `path`.
    const undeclared = new Set(needed);
    for (const { name, in: location } of all) {
      if (location === "path" || !locations.includes(location)) undeclared.delete(name);
    }
    // A stray parameter and an undeclared variable are one fault: the name differs.
    const strays = all.filter(isStray);
    for (const stray of strays) {
      const only = strays.length === 1 && undeclared.size === 1 ? [...undeclared][0] : undefined;
      const variable = only ?? nearest(stray.name, undeclared);
      meant.set(stray, meant.get(stray) ?? variable);
      if (variable !== undefined) undeclared.delete(variable);
    }
    if (undeclared.size === 0 || hasUnusableParameters(parameterOwner, shared) || hasUnusableParameters(node, own)) {
      continue;
    }
    for (const name of undeclared) {
      appendTo(lacking, name, { entry, namesake: all.find((other) => other.name === name) });
    }
  }

  for (const [stray, variable] of meant) reportStray(item, stray, variable, context);
  for (const [name, without] of lacking) {
    const isEverywhere = without.length === operations.length;
    for (const { entry, namesake } of isEverywhere ? without.slice(0, 1) : without) {
      const subject = isEverywhere ? `path \`${item.key}\`` : `\`${entry.key.toUpperCase()} ${item.key}\``;
      context.report({
        code: "E1108",
        message: `${subject} has no path parameter for the variable \`${name}\``,
        at: isEverywhere ? item : entry,
        part: "key",
        related: namesake && [{ at: placeOf(namesake), label: `this one is \`in: ${namesake.in}\`` }],
        help: `declare a parameter with \`name: ${name}\`, \`in: path\` and \`required: true\``,
      });
    }
  }
}

function reportStray(item: JsonNode, stray: ListedParameter, variable: string | undefined, { report }: Context): void {
  const { name } = stray;
  const otherSyntax = [`:${name}`, `<${name}>`].find((segment) => item.key.split("/").includes(segment));
  const help = otherSyntax === undefined
    ? `add \`{${name}}\` to the path, or remove the parameter`
    : `write \`{${name}}\` for \`${otherSyntax}\``;
  report({
    code: "E1109",
    message: `path parameter \`${name}\` is no variable of \`${item.key}\``,
    at: placeOf(stray),
    related: [{ at: item, part: "key", label: `this has no \`{${name}}\`` }],
    help: variable === undefined ? help : `did you mean \`${variable}\`?`,
  });
}
