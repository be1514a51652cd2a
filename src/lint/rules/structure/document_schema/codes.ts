import type { CodeDefinition, RuleContext } from "../../../rule.ts";

export const CODES = {
  E1100: {
    severity: "error",
    docs: {
      what: "An object lacks a field that OpenAPI requires of it.",
      why: "Tools count on required fields: they refuse the spec, or leave the object out.",
      bad: "components:\n  parameters:\n    Limit: { name: limit, in: query }",
      good: "components:\n  parameters:\n    Limit: { name: limit, in: query, schema: { type: integer } }",
      fix: "Add the field.",
    },
  },
  E1101: {
    severity: "error",
    docs: {
      what: "An object has a field that this version of OpenAPI does not define for it.",
      why: "Tools pass over it, so whatever it was meant to say is lost.",
      bad: "paths:\n  /pets:\n    get: { operationID: listPets }",
      good: "paths:\n  /pets:\n    get: { operationId: listPets }",
      fix: "Correct its spelling or its indentation, or start its name with `x-` to make it an extension.",
    },
  },
  E1102: {
    severity: "error",
    docs: {
      what: "A field or a key has a value that OpenAPI does not allow: another type, an unknown choice, a bad URL, " +
        "path or status code.",
      why: "Each tool makes something else of it. Most ignore the field, or the object that holds it.",
      bad: "components:\n  parameters:\n    Pet: { name: pet, in: body, schema: {} }",
      good: "components:\n  parameters:\n    Pet: { name: pet, in: query, schema: {} }",
      fix: "Give it one of the values that the message names.",
    },
  },
  E1103: {
    severity: "error",
    docs: {
      what: "An object has two fields that exclude each other.",
      why: "Nothing says which of them wins, so tools disagree.",
      bad:
        "info:\n  title: Pets\n  version: v1\n  license: { name: MIT, identifier: MIT, url: https://mit-license.org }",
      good: "info:\n  title: Pets\n  version: v1\n  license: { name: MIT, identifier: MIT }",
      fix: "Keep one of the two.",
    },
  },
  E1136: {
    severity: "warning",
    docs: {
      what: "A `$ref` stands where OpenAPI allows no reference.",
      why: "Bundlers often resolve it all the same, but tools that keep to the standard see an empty object.",
      bad: 'tags: [{ $ref: "#/x-pets" }]\nx-pets: { name: pets }',
      good: "tags: [{ name: pets }]",
      fix: "Write the object in place.",
    },
  },
  E1137: {
    severity: "warning",
    docs: {
      what: "A field does not apply to this kind of security scheme, OAuth flow, parameter or header.",
      why: "It has no effect, and strict validators refuse it. Often the kind is what is wrong.",
      bad: "components:\n  securitySchemes:\n    key: { type: http, scheme: bearer, in: query }",
      good: "components:\n  securitySchemes:\n    key: { type: http, scheme: bearer }",
      fix: "Remove the field, or change the kind.",
    },
  },
  E1138: {
    severity: "warning",
    docs: {
      what: "The name of a header has a character that HTTP does not allow in one, such as a space or a colon.",
      why: "Clients and servers refuse to send such a header.",
      bad: "components:\n  parameters:\n    Trace: { name: Trace ID, in: header, schema: {} }",
      good: "components:\n  parameters:\n    Trace: { name: Trace-ID, in: header, schema: {} }",
      fix: "Write the name as it is sent.",
    },
  },
  E1003: {
    severity: "warning",
    docs: {
      what: "`info`, its `title` or `version`, or `paths` is absent or unusable.",
      why: "OpenAPI requires them. The mock server goes on with a stand-in, but other tools refuse the spec.",
      bad: "info: { title: Pets }",
      good: 'info: { title: Pets, version: "1.0" }',
      fix: "Add the field. Quote a version that looks like a number.",
    },
  },
  E1006: {
    severity: "error",
    docs: {
      what: "A path item or a schema is no object.",
      why: "That part of the spec cannot be read at all. In YAML the cause is often indentation.",
      bad: "paths:\n  /pets: null",
      good: "paths:\n  /pets: {}",
      fix: "Write the object that the message names.",
    },
  },
} as const satisfies Record<string, CodeDefinition>;

export type Context = RuleContext<keyof typeof CODES>;
