import { ambiguousWarning, sdkError } from "../../diagnostics/define_code.ts";
import type { CodeEntry } from "../../diagnostics/diagnostic.ts";

const TYPES_ARE_THE_SDKS_JOB = "An SDK's types come from the schema, so it should never send another type.";

export const pathParameterType: CodeEntry = sdkError("E3001", "path-parameter-type", {
  what: "A path parameter cannot be read as its declared type or style.",
  why: TYPES_ARE_THE_SDKS_JOB,
  bad: "# spec: id is an integer\nGET /pets/rex",
  good: "GET /pets/7",
  fix: "Send a value of the declared type, or correct the parameter's schema.",
});

export const queryParameterType: CodeEntry = sdkError("E3003", "query-parameter-type", {
  what: "A query parameter cannot be read as its declared type. Booleans are `true` and `false`; numbers are decimal.",
  why: TYPES_ARE_THE_SDKS_JOB,
  bad: "# spec: limit is an integer\nGET /pets?limit=all",
  good: "GET /pets?limit=100",
  fix: "Send one value of the declared type, or correct the parameter's schema.",
});

export const missingProperty: CodeEntry = sdkError("E3007", "missing-property", {
  what: "A required property or cookie is absent. The path names the object that lacks it.",
  why: "An SDK should not let a caller leave out what the schema requires. A `readOnly` property is exempt.",
  bad: '# spec: required: [name]\n{"age": 3}',
  good: '{"name": "Rex", "age": 3}',
  fix: "Send the property, or take it out of `required`.",
});

export const wrongType: CodeEntry = sdkError("E3008", "wrong-type", {
  what: "A value in the body, a header or a cookie has another type than its schema declares.",
  why: TYPES_ARE_THE_SDKS_JOB,
  bad: '# spec: age is an integer\n{"age": "3"}',
  good: '{"age": 3}',
  fix: "Send the declared type, or correct the schema.",
});

export const forbiddenProperty: CodeEntry = sdkError("E3009", "forbidden-property", {
  what: "An object has a property that its schema rules out. The path names the object.",
  why: "The schema closes the object, by `additionalProperties`, `unevaluatedProperties` or `propertyNames`.",
  bad: '# spec: properties: {name: ...}, additionalProperties: false\n{"name": "Rex", "colour": "red"}',
  good: '{"name": "Rex"}',
  fix: "Drop or rename the property, or declare it.",
});

export const wrongItemType: CodeEntry = sdkError("E3010", "wrong-item-type", {
  what: "An item of an array, in the body or a parameter, has another type than its schema declares.",
  why: TYPES_ARE_THE_SDKS_JOB,
  bad: '# spec: items are strings\n{"tags": ["old", 7]}',
  good: '{"tags": ["old", "7"]}',
  fix: "Send items of the declared type. In a query, check that the list is written as its `style` says.",
});

export const unknownDiscriminator: CodeEntry = sdkError("E3011", "unknown-discriminator", {
  what: "The discriminator property has a value that names no variant.",
  why: "An SDK sets the tag itself, from the variant that the caller chose.",
  bad: '# spec: kind is cat or dog\n{"kind": "fish"}',
  good: '{"kind": "cat"}',
  fix: "Send a known tag, or add the variant and its `mapping` entry.",
});

export const unresolvedUnion: CodeEntry = ambiguousWarning("E3012", "unresolved-union", {
  what: "A value fits no variant of a union and resembles none more than the others, or fits several of a `oneOf`.",
  why: "The value may be wrong, or the variants may overlap or be incomplete. With `--validator-strict-oneof`, " +
    "fitting several is the SDK's fault.",
  bad: '# spec: a string or a list of strings\n{"stop": true}',
  good: '{"stop": "end"}',
  fix: "Send one variant. In the spec, give each variant a tag, or use `anyOf` where they may overlap.",
});

export const optionalObjectMember: CodeEntry = ambiguousWarning("E3013", "optional-object-member", {
  what: "Reserved by Steady for a required property that an optional object lacks. That is reported as E3007.",
  why: "An optional object may be left out, but once it is sent its `required` list applies.",
  bad: '# spec: address is optional and requires city\n{"address": {}}',
  good: '{"address": {"city": "Oslo"}}',
  fix: "Send the whole object or none of it.",
});

export const notInEnum: CodeEntry = sdkError("E3016", "not-in-enum", {
  what: "A value is none of those that its `enum` lists. That goes for null too, even with `nullable`.",
  why: "An SDK's constants come from the `enum`, so it should send no others.",
  bad: '# spec: enum: [cat, dog]\n{"kind": "Cat"}',
  good: '{"kind": "cat"}',
  fix: "Send a listed value, or add this one to the `enum`.",
});

export const notTheConstant: CodeEntry = sdkError("E3017", "not-the-constant", {
  what: "A value differs from its schema's `const`.",
  why: "There is one legal value, and an SDK can fill it in itself.",
  bad: '# spec: const: 2\n{"version": 1}',
  good: '{"version": 2}',
  fix: "Send the constant.",
});

export const notBase64: CodeEntry = sdkError("E3018", "not-base64", {
  what: "A string of `format: byte` is not Base64.",
  why: "The caller hands over bytes, and encoding them is the SDK's job.",
  bad: '{"data": "hello, world"}',
  good: '{"data": "aGVsbG8sIHdvcmxk"}',
  fix: "Encode the bytes as Base64.",
});

export const forbiddenValue: CodeEntry = sdkError("E3025", "forbidden-value", {
  what: "A value is one that the schema rules out, by `not` or by a `false` schema.",
  why: "The spec says outright that this must not be sent.",
  bad: '# spec: not: {required: [card, iban]}\n{"card": "4242", "iban": "NO93"}',
  good: '{"card": "4242"}',
  fix: "Leave the value out, or send one that the schema allows.",
});

export const unexpectedNull: CodeEntry = ambiguousWarning("E5001", "unexpected-null", {
  what: "A value is null where its schema does not allow that.",
  why: "Many specs forget to mark what is nullable, and many clients send null for what they should leave out.",
  bad: '# spec: nickname is a string\n{"nickname": null}',
  good: "{}",
  fix: 'Leave the property out, or allow null: `type: [string, "null"]`, or `nullable: true` before OpenAPI 3.1.',
});

export const undeclaredProperty: CodeEntry = ambiguousWarning("E5003", "undeclared-property", {
  what: "Reserved by Steady for an extra property that the schema neither declares nor forbids. Such a request passes.",
  why: "JSON Schema allows extra properties unless it says otherwise.",
  bad: '# spec: properties: {name: ...}\n{"name": "Rex", "colour": "red"}',
  good: '{"name": "Rex"}',
  fix: "To have extra properties reported, as E3009, set `additionalProperties: false`.",
});
