import assert from "node:assert/strict";
import { generated, requiring } from "../../../../tests/support/generation.ts";

const string = { type: "string" };
const integer = { type: "integer" };

Deno.test("text suits the field's name, in any case style", () => {
  const expected = {
    firstName: /^[A-Z][a-z]+$/,
    contact_email: /^[a-z]+\.[a-z]+@example\.com$/,
    AvatarURL: /^https:\/\/example\.com\/.*\.png$/,
    currency: /^[A-Z]{3}$/,
    countryCode: /^[A-Z]{2}$/,
    phone_number: /^\+1\d{3}55501\d\d$/,
    updatedAt: /^202\d-\d\d-\d\dT[\d:]{8}Z$/,
    customer_id: /^customer_\w+$/,
    unit_price: /^\d+\.\d\d$/,
    title: /^[A-Z]\w+ [A-Z]\w+$/,
    description: /^[A-Z].* .*\.$/,
    ip_address: /^192\.0\.2\.\d+$/,
    "X-Request-Id": /^request_\w+$/,
  };
  for (const [name, pattern] of Object.entries(expected)) assert.match(generated(string, { name }), pattern, name);
});

Deno.test("numbers suit the field's name", () => {
  assert.equal(new Date(generated(integer, { name: "created_at" }) * 1000).getUTCFullYear(), 2025);
  assert.match(String(generated({ type: "number" }, { name: "price" })), /^\d{1,3}(\.\d\d?)?$/);
  assert.ok(Math.abs(generated({ type: "number" }, { name: "latitude" })) <= 90);
});

Deno.test("the fields of one object belong together", () => {
  for (let seed = 0; seed < 10; seed++) {
    const user = generated(requiring({ name: string, email: string, created_at: string, updated_at: string }), {
      seed,
    });
    assert.equal(user.email, `${user.name.toLowerCase().replace(" ", ".")}@example.com`);
    assert.ok(user.created_at < user.updated_at);
  }
});
