import assert from "node:assert/strict";
import { engineOver, faultsOf, messagesOf, ref } from "../../../tests/support/schema.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const $defs = {
  Circle: object({ shape: { const: "circle" }, radius: integer }),
  Square: object({ shape: { enum: ["square", "box"] }, side: integer }),
  Shape: { oneOf: [ref("Circle"), ref("Square")] },
  Mail: object({ via: string, address: string }, ["via"]),
  Phone: object({ via: string, number: integer }, ["via"]),
};
const oneOf = (...variants) => ({ oneOf: variants, $defs });
const contact = (more = {}) => ({
  ...oneOf(ref("Mail"), ref("Phone")),
  discriminator: { propertyName: "via", ...more },
});

Deno.test("the variant that was meant is found by tag, also through nested unions", () => {
  assert.deepEqual(faultsOf(oneOf(ref("Circle"), ref("Square")), { shape: "box", radius: 1 }), ["required side"]);
  assert.deepEqual(faultsOf(oneOf(ref("Mail"), ref("Shape")), { shape: "circle", radius: "x" }), ["/radius type"]);
});

Deno.test("the variant that was meant is found by type, by names, or as the only one that is not null", () => {
  assert.deepEqual(faultsOf(oneOf(string, { type: "array", items: integer }), ["x"]), ["/0 type"]);
  assert.deepEqual(faultsOf(oneOf(ref("Mail"), ref("Phone")), { number: 1 }), ["required via"]);
  assert.deepEqual(faultsOf(oneOf(ref("Mail"), { type: "null" }), 1), ["type"]);
  const lists = oneOf({ type: "array", items: string }, { type: "array", items: ref("Mail") });
  assert.deepEqual(faultsOf(lists, [{}]), ["/0 required via"]);
});

Deno.test("a variant with only mild faults is the one meant", () => {
  const schema = oneOf(
    object({ kind: { const: "a" }, n: integer, m: integer }),
    object({ n: { maximum: 1, ...integer } }),
  );
  assert.deepEqual(faultsOf(schema, { kind: "a", n: 2 }), ["/n maximum"]);
  assert.deepEqual(faultsOf(schema, { kind: "a", n: null }), ["/n type"]);
  assert.deepEqual(messagesOf(oneOf(ref("Shape"), { enum: ["auto"] }), null), [
    "must be an object or a string, found null",
  ]);
});

Deno.test("when no variant stands out, one error says what would do", () => {
  assert.deepEqual(faultsOf(oneOf(ref("Circle"), ref("Square")), { shape: "star" }), ["oneOf 0"]);
  assert.deepEqual(messagesOf(oneOf(ref("Circle"), object({ via: string, to: string })), {}), [
    'must be an object with `shape` "circle" or an object with `via` and `to`, found {}',
  ]);
  assert.deepEqual(faultsOf(oneOf(ref("Mail"), ref("Phone")), { via: "x" }), ["oneOf 2"]);
});

Deno.test("a discriminator selects by name or mapping, and settles an ambiguous oneOf", () => {
  const mapped = contact({ mapping: { sms: "#/$defs/Phone", post: "Mail", lost: "#/$defs/Nowhere" } });
  for (const via of ["Mail", "post", "sms", "lost"]) assert.deepEqual(faultsOf(mapped, { via }), []);
  assert.deepEqual(faultsOf(mapped, { via: "sms", number: "x" }), ["/number type"]);
  assert.deepEqual(faultsOf(mapped, { number: "x" }), ["required via"]);
  assert.deepEqual(messagesOf(mapped, { via: "fax" }), [
    'has an unknown `via`: it must be "sms" or "post", found "fax"',
  ]);
});

Deno.test("defaultMapping takes an absent or unknown tag", () => {
  const schema = contact({ defaultMapping: "Other" });
  schema.$defs = { ...$defs, Other: object({ note: string }) };
  assert.deepEqual(faultsOf(schema, { note: "a" }), []);
  assert.deepEqual(faultsOf(schema, { via: "fax" }), ["required note"]);
});

Deno.test("a discriminator never refuses a tag that a variant accepts, nor needs one that a variant does not", () => {
  const discriminator = { propertyName: "shape", mapping: { round: "Circle", box: "Circle" } };
  const line = object({ shape: { const: "line" }, length: integer }, ["length"]);
  const schema = { ...oneOf(ref("Shape"), line), discriminator };
  assert.deepEqual(faultsOf(schema, { shape: "box", side: 1 }), []);
  assert.deepEqual(faultsOf(schema, { length: 1 }), []);
  assert.deepEqual(faultsOf(schema, { length: "x" }), ["/length type"]);
  assert.deepEqual(faultsOf(schema, { shape: "Square", side: 1 }), ["discriminator shape"]);
  assert.deepEqual(
    faultsOf({ ...oneOf(ref("Circle"), object({ shape: string })), discriminator }, { shape: "any" }),
    [],
  );
});

Deno.test("a discriminator on an allOf parent refuses nothing, but tells its children apart", () => {
  const child = (name: string) => ({ allOf: [ref("Pet"), { properties: { [name]: integer } }] });
  const Pet = { ...object({ kind: string }), discriminator: { propertyName: "kind" } };
  const $defs = { Pet, Cat: child("lives"), Dog: child("tricks") };
  assert.deepEqual(faultsOf({ ...ref("Pet"), $defs }, { kind: "Fish" }), []);
  assert.deepEqual(faultsOf({ oneOf: [ref("Cat"), ref("Dog")], $defs }, { kind: "Dog" }), []);
  const { engine, root } = engineOver({ $defs });
  const { variants } = engine.discriminatorOf(root.descendant(["$defs", "Pet"]));
  assert.deepEqual([...variants].map(([tag, schema]) => `${tag} ${schema.key}`), ["Cat Cat", "Dog Dog"]);

  const looped = { ...$defs, Pet: { ...Pet, oneOf: [ref("Cat"), ref("Dog")] } };
  for (const start of ["Pet", "Cat"]) {
    assert.deepEqual(faultsOf({ ...ref(start), $defs: looped }, { kind: "Cat", lives: 9 }), []);
    assert.deepEqual(faultsOf({ ...ref(start), $defs: looped }, { kind: "Cat", lives: "x" }), ["/lives type"]);
  }
});

Deno.test("a tag is known however its variant spells it out", () => {
  const spellings = [
    { anyOf: [{ enum: ["link"] }, { type: "null" }] },
    { anyOf: [{ const: "link" }, string] },
    { ...string, default: "link" },
    { ...string, pattern: "^li" },
  ];
  for (const shape of spellings) {
    const schema = {
      oneOf: [ref("Circle"), ref("Link")],
      discriminator: { propertyName: "shape" },
      $defs: { ...$defs, Link: object({ shape }) },
    };
    assert.deepEqual(faultsOf(schema, { shape: "link" }), []);
    assert.deepEqual(faultsOf(schema, { shape: "star" }), ["discriminator shape"]);
  }
});

Deno.test("an object that resembles no variant is held to the one that it lacks the least for", () => {
  const [card, account] = [object({ card: string, expiry: string }), object({ iban: string })];
  assert.deepEqual(faultsOf(oneOf(card, account), { note: "x" }), ["required iban"]);
  assert.deepEqual(faultsOf(oneOf(account, object({ cash: integer })), {}), ["oneOf 0"]);
});

Deno.test("an unlisted word leaves a union of words and numbers unresolved", () => {
  assert.deepEqual(messagesOf({ anyOf: [integer, { enum: ["all"] }] }, "ten"), [
    'must be an integer or "all", found "ten"',
  ]);
  assert.deepEqual(faultsOf({ anyOf: [integer, { enum: ["all"] }] }, "all"), []);
  assert.deepEqual(faultsOf(oneOf(ref("Mail"), { enum: ["all"] }), "ten"), ["enum"]);
});

Deno.test("a discriminator makes anything but an object a wrong type", () => {
  for (const value of ["Mail", [], 1]) assert.deepEqual(faultsOf(contact(), value), ["type"]);
});
