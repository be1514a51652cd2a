import assert from "node:assert/strict";
import { SHOP } from "../../tests/support/app.ts";
import { specFrom } from "../../tests/support/spec.ts";
import { Mask } from "./mask.ts";
import { hideQuotations } from "./quotations.ts";

const mask = new Mask(await specFrom(SHOP));

Deno.test("a query keeps all but its credentials, however their names are spelt", () => {
  for (const name of ["shop.id", "shop%2Eid", "api_key", "accessToken", "%74oken", "a%5Bpassword%5D", "secret[]"]) {
    assert.equal(mask.query(`?a=1&${name}=x%26y&b=`), `?a=1&${name}=(hidden)&b=`);
  }
  const harmless = "?max_tokens=1&page_token=2&token_type=3&key=4&author=5&%=%";
  assert.equal(mask.query(harmless), harmless);
});

Deno.test("headers keep all but credentials, the spec's API keys and those in a URL", () => {
  const names = ["Authorization", "Proxy-Authorization", "Cookie", "Set-Cookie", "X-Shop", "X-Api-Key"];
  assert.deepEqual(Object.values(mask.headers(names.map((name) => [name, "x"]))), names.map(() => "(hidden)"));
  assert.deepEqual(mask.headers([["Idempotency-Key", "1"], ["Referer", "http://a/?token=x"]]), {
    "idempotency-key": "1",
    "referer": "http://a/?token=(hidden)",
  });
});

Deno.test("a value is masked at any depth, in a copy", () => {
  const text = '{"users":[{"name":"a","password":"x"}],"credentials":{"a":1},"token":null,"__proto__":{"cvv":1}}';
  const value = JSON.parse(text);
  assert.equal(
    JSON.stringify(mask.value(value)),
    '{"users":[{"name":"a","password":"(hidden)"}],"credentials":"(hidden)","token":null,"__proto__":{"cvv":"(hidden)"}}',
  );
  assert.equal(JSON.stringify(value), text);
});

Deno.test("text that was not parsed is masked as JSON, a form, XML or multipart, even when cut short", () => {
  const cases = {
    '{"a": "b", "password": "x\\"y", "c": 1': '{"a": "b", "password": "(hidden)", "c": 1',
    '{"token":"cut sho': '{"token":"(hidden)"',
    '{"credentials": {"a": {}, "b": "x"': '{"credentials": "(hidden)"',
    "a=1&client_secret=x&b=2": "a=1&client_secret=(hidden)&b=2",
    "<a><password>x y</password></a>": "<a><password>(hidden)</password></a>",
    '<user name="a" password="x y">b</user>': '<user name="a" password=(hidden)>b</user>',
    '<w:Password Type="http://a/b">x</w:Password>': '<w:Password Type="http://a/b">(hidden)</w:Password>',
    'name="token"\r\n\r\nx\r\ny\r\n--b--': 'name="token"\r\n\r\n(hidden)\r\n--b--',
    "lacks required property `password`": "lacks required property `password`",
  };
  for (const [text, masked] of Object.entries(cases)) assert.equal(mask.text(text), masked);
});

Deno.test("Swagger 2.0's API keys are masked too", async () => {
  const spec = await specFrom({
    swagger: "2.0",
    securityDefinitions: { a: { type: "apiKey", in: "query", name: "k" } },
  });
  assert.equal(new Mask(spec).query("?k=1"), "?k=(hidden)");
});

Deno.test("a secret is hidden where it is quoted whole, escaped or cut short", () => {
  assert.equal(hideQuotations('found "a\\"b"', ['a"b']), 'found "(hidden)"');
  assert.equal(hideQuotations('found "0123456789...', ["0123456789abcdef"]), 'found "(hidden)...');
});

Deno.test("a secret that is a common word or number leaves the rest of the message alone", () => {
  assert.equal(hideQuotations("must be at least 10, found 1", ["1"]), "must be at least 10, found (hidden)");
  assert.equal(hideQuotations('`password` is "password"', ["password"]), '`password` is "(hidden)"');
});
