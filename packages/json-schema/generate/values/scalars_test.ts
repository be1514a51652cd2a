import assert from "node:assert/strict";
import { assertGeneratesValid, generated, requiring } from "../../../../tests/support/generation.ts";

Deno.test("numbers keep to lone, exclusive and narrow bounds", () => {
  for (const type of ["integer", "number"]) {
    assertGeneratesValid({ type, minimum: 5000 });
    assertGeneratesValid({ type, maximum: -5 });
    assertGeneratesValid({ type, exclusiveMinimum: -3, exclusiveMaximum: -1 });
    assertGeneratesValid({ type, minimum: 7, maximum: 7 });
  }
  assertGeneratesValid({ type: "number", exclusiveMinimum: 0.001, exclusiveMaximum: 0.002 });
  assertGeneratesValid({ type: "number", exclusiveMinimum: 0, maximum: 1e-300 });
  assertGeneratesValid({ type: "number", minimum: -Number.MAX_VALUE, maximum: Number.MAX_VALUE });
});

Deno.test("numbers are multiples of every divisor, without floating-point noise", () => {
  assert.equal(generated({ type: "integer", minimum: 11, maximum: 19, multipleOf: 7 }), 14);
  assert.equal(generated({ type: "number", minimum: 0.25, maximum: 0.35, multipleOf: 0.1 }), 0.3);
  assert.equal(
    generated({ type: "integer", minimum: 1, maximum: 29, multipleOf: 1.5, allOf: [{ multipleOf: 5 }] }),
    15,
  );
  assertGeneratesValid({ type: "integer", multipleOf: 1000 });
});

Deno.test("integers past 2^53 are exact", () => {
  const schema = { type: "integer", exclusiveMinimum: 9223372036854775805n, exclusiveMaximum: 9223372036854775807n };
  assert.equal(generated(schema), 9223372036854775806n);
});

Deno.test("an integer format bounds the value", () => {
  assertGeneratesValid({ type: "integer", format: "int32", minimum: 2147483646 });
  assertGeneratesValid({ type: "integer", format: "int32" }, { name: "created_at_ms" });
});

Deno.test("OpenAPI 3.0 has boolean exclusive bounds, and Swagger 2.0 files", () => {
  const schema = { type: "integer", minimum: 1, maximum: 3, exclusiveMinimum: true, exclusiveMaximum: true };
  assert.equal(generated(schema, {}, "openapi-3.0"), 2);
  for (const schema of [{ type: "file" }, { type: "file", required: true }, { format: "date", required: true }]) {
    assert.equal(typeof generated(schema, {}, "swagger-2.0"), "string");
  }
});

Deno.test("strings have their format", () => {
  const formats = "date date-time time duration email hostname ipv4 ipv6 uri uri-reference uri-template uuid " +
    "json-pointer relative-json-pointer regex byte";
  for (const format of formats.split(" ")) assertGeneratesValid({ type: "string", format });
});

Deno.test("formats that frameworks write and no validator checks are followed too", () => {
  const uuid = (version) =>
    new RegExp(`^[\\da-f]{8}-[\\da-f]{4}-${version}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$`);
  const shapes = {
    "uuid4": uuid(4),
    "uuidv7": uuid(7),
    "ulid": /^[0-7][\dA-HJKMNP-TV-Z]{25}$/,
    "ipvanyaddress": /^(?:\d+\.){3}\d+$/,
    "ipv4-cidr": /^(?:\d+\.){3}0\/24$/,
    "ipv6network": /^[\da-f:]+::\/48$/,
    "date-time-local": /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/,
    "time-local": /^\d\d:\d\d:\d\d$/,
    "base64url": /^(?:[\w-]{4})+$/,
    "name-email": /^\S+@\S+$/,
    "char": /^.$/,
    "int8": /^(?:\d\d?|1[01]\d|12[0-7])$/,
  };
  for (const [format, shape] of Object.entries(shapes)) {
    for (let seed = 1; seed <= 50; seed++) assert.match(generated({ type: "string", format }, { seed }), shape);
  }
});

Deno.test("formats bend to lengths and patterns", () => {
  for (const format of ["email", "uri", "hostname", "byte", "duration", "json-pointer"]) {
    assertGeneratesValid({ type: "string", format, maxLength: 10 });
    assertGeneratesValid({ type: "string", format, minLength: 70, maxLength: 75 });
  }
  assertGeneratesValid({ type: "string", format: "date-time", pattern: "\\.\\d{3}Z$" });
  assertGeneratesValid({ type: "string", format: "email", pattern: "@corp\\.test$" });
  assertGeneratesValid({ type: "string", format: "uri", pattern: "^s3://[a-z]+/[a-z]+$" });
});

Deno.test("plain strings have any length that is asked for", () => {
  for (const name of ["description", "id", "country"]) {
    for (const length of [0, 1, 7, 500]) {
      assertGeneratesValid({ type: "string", minLength: length, maxLength: length }, { name });
    }
  }
});

Deno.test("a string with a content schema holds JSON that fits it", () => {
  const schema = {
    type: "string",
    contentMediaType: "application/json",
    contentSchema: requiring({ a: { const: "é" } }),
  };
  assert.equal(generated(schema), '{"a":"é"}');
  assert.equal(generated({ ...schema, contentEncoding: "base64" }), "eyJhIjoiw6kifQ==");
});

Deno.test("null is never chosen over another value", () => {
  const nullable = [{ type: ["null", "string"] }, { enum: [null, "a"] }, { anyOf: [{ type: "null" }, { const: "a" }] }];
  for (const schema of [...nullable, { type: ["string", "null"], default: null }]) {
    for (const value of assertGeneratesValid(schema)) assert.equal(typeof value, "string");
  }
  assert.equal(typeof generated({ type: "string", nullable: true }, {}, "openapi-3.0"), "string");
  assert.equal(generated({ type: "null" }), null);
});

Deno.test("a pattern that pins one end of a formatted string is met together with the format", () => {
  for (
    const [format, pattern] of [
      ["uuid", "^0"],
      ["uuid", "abc$"],
      ["email", "@corp\\.test$"],
      ["date", "^1999-"],
      ["date-time", "\\+02:00$"],
      ["ipv4", "^10\\."],
      ["uri", "\\.png$"],
    ]
  ) assertGeneratesValid({ type: "string", format, pattern });
});
