import { defineRule, type Rule } from "../../rule.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const readWriteOnly: Rule = defineRule({
  name: "read-write-only",
  group: "correctness",
  since: "3.0",
  until: "3.0",
  codes: {
    E1150: {
      severity: "error",
      docs: {
        what: "A schema is both `readOnly` and `writeOnly`.",
        why: "OpenAPI 3.0 forbids it: the value could be in neither a request nor a response.",
        bad: "openapi: 3.0.4\ncomponents:\n  schemas:\n    Id: { type: string, readOnly: true, writeOnly: true }",
        good: "openapi: 3.0.4\ncomponents:\n  schemas:\n    Id: { type: string, readOnly: true }",
        fix: "Remove one of the two.",
      },
    },
  },
  create: ({ report, spec }) =>
    eachSchema((schema, { readOnly, writeOnly, allOf }) => {
      if ((readOnly !== true && writeOnly !== true) || (readOnly !== writeOnly && allOf === undefined)) return;
      const [own, other] = writeOnly === true ? ["writeOnly", "readOnly"] : ["readOnly", "writeOnly"];
      const clash = spec.schemas.conjuncts(schema).map((part) => part.child(other)).find(({ value }) => value === true);
      if (clash === undefined) return;
      report({
        message: "a schema must not be both `readOnly` and `writeOnly`",
        at: schema.child(own),
        part: "key",
        related: [{ at: clash, label: `it is \`${other}\` here` }],
        help: "remove one of the two",
      });
    }),
});
