import assert from "node:assert/strict";
import { converted } from "../../tests/support/convert.ts";

for (const format of ["json", "yaml"]) {
  Deno.test(`${format} keeps the order of keys and every digit`, async () => {
    const { text, at } = await converted(
      'x-a: { b: 1, "404": 18446744073709551615, "200": -9007199254740993, __proto__: 9.3e18 }',
      { format },
    );
    assert.match(text, /b"?: 1,?\s+"404": 18446744073709551615,?\s+"200": -9007199254740993,?\s+"?__proto__/);
    assert.equal(at("x-a __proto__"), 9.3e18);
  });
}
