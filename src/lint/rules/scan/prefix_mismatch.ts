import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";

export const prefixMismatch: Rule = defineRule({
  name: "prefix-mismatch",
  group: "scan",
  codes: {
    E1304: {
      severity: "warning",
      docs: {
        what: "A path does not start with the prefix given in the settings, such as `/api`.",
        why: "A scanner would send its requests to addresses that do not exist.",
        bad: "paths: { /pets: {} }",
        good: "paths: { /api/pets: {} }",
        fix: "Put the prefix before the path, as `convert --fix` does.",
      },
    },
  },
  create({ report, spec, settings }) {
    const prefix = (settings.pathPrefix ?? "").split("/").filter(Boolean).map((segment) => `/${segment}`).join("");
    if (prefix === "") return {};
    const bases = spec.servers.map((url) => url.replace(/^[^/]*\/\/[^/]*/, "").replace(/\/$/, ""));
    const hasPrefix = (path: string): boolean => `${path}/`.startsWith(`${prefix}/`);
    return eachPath((path, at) => {
      if (!path.startsWith("/") || hasPrefix(path) || bases.some((base) => hasPrefix(base + path))) return;
      const to = path === "/" ? prefix : prefix + path;
      const description = `rename \`${path}\` to \`${to}\``;
      const isFree = !at.parent?.child(to).exists;
      report({
        message: `path \`${path}\` does not start with \`${prefix}\``,
        at,
        part: "key",
        help: isFree ? description : `merge it into \`${to}\``,
        fix: isFree ? { description, edits: [{ op: "rename", at, to }] } : undefined,
      });
    });
  },
});
