import assert from "node:assert/strict";
import { matchesFormat } from "./mod.ts";

const SAMPLES = {
  byte: [["", "YQ==", "YWI="], ["YQ", "a b=", "===="]],
  date: [["2024-02-29"], ["2023-02-30", "2100-02-29", "2024-4-01"]],
  "date-time": [["2024-05-01T10:00:00.5+02:00"], ["2024-05-01T10:00:00", "2024-05-01 10:00:00Z"]],
  duration: [["P2DT3H", "P1W"], ["P", "P1H"]],
  email: [["ada+x@example.com", '"a b"@[192.0.2.1]'], ["ada", "a..b@example.com", "a@-example.com"]],
  hostname: [["api.example.com", "xn--bcher-kva.example"], ["a_b", "a..b", "xn--0", "xn--ab-0ea"]],
  int32: [[-(2 ** 31), 2 ** 31 - 1, "text"], [2 ** 31]],
  int64: [[2n ** 63n - 1n], [2n ** 63n]],
  ipv4: [["192.0.2.1"], ["192.0.2.256", "192.0.02.1"]],
  ipv6: [["2001:db8::1", "::ffff:192.0.2.1"], ["1::2::3", "1:2:3"]],
  iri: [["https://bücher.example/é"], ["/é"]],
  "json-pointer": [["", "/a~1b"], ["a", "/~2"]],
  regex: [["^a+$"], ["(a"]],
  "relative-json-pointer": [["2/a", "1#"], ["/a", "02"]],
  time: [["23:59:60Z", "01:59:60+02:00"], ["12:00:60Z", "24:00:00Z"]],
  uri: [["https://u@example.com:8/a?b#c", `data:,${"a".repeat(5e6)}`], ["/a", "https://a b", "https://a/%z"]],
  "uri-reference": [["../a?b", ""], ["a\\b"]],
  "uri-template": [["/a/{b}{?c,d*}"], ["/a/{b", "{}"]],
  uuid: [["123e4567-e89b-12d3-a456-426614174000"], ["123e4567e89b12d3a456426614174000"]],
  unheard: [["anything"], []],
};

for (const [format, [good, bad]] of Object.entries(SAMPLES)) {
  Deno.test(`format ${format} tells good values from bad`, () => {
    assert.deepEqual(good.filter((value) => !matchesFormat(format, value)), []);
    assert.deepEqual(bad.filter((value) => matchesFormat(format, value)), []);
  });
}
