import assert from "node:assert/strict";
import * as fc from "fast-check";
import { DEFAULT_LIMITS } from "../limits.ts";
import { DEFAULT_MOCK_OPTIONS } from "../mock/options.ts";
import { splitArguments } from "./flags.ts";
import { limitsFrom, mockOptionsFrom } from "./from_settings.ts";
import { AREAS } from "./options/table.ts";
import { Settings } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

const settingsOf = (line) => new Settings(splitArguments(line.split(" ")).flags);

Deno.test("a value may be joined to its flag or follow it", () => {
  for (const line of ["--port 80", "--port=80", "-p 80", "-p80", "-p=80", "-qp 80", "-p 1 -p 80"]) {
    assert.equal(settingsOf(line).get("port"), 80, line);
  }
  assert.equal(settingsOf("--seed -1").get("generator-seed"), -1);
});

Deno.test("switches and their older flags can be turned either way", () => {
  for (const line of ["--reject-on-sdk-error=false", "--reject-on-sdk-error false", "--relaxed", "--strict=false"]) {
    assert.equal(settingsOf(line).get("reject-on-sdk-error"), false, line);
  }
  assert.equal(settingsOf("--relaxed --strict").get("reject-on-sdk-error"), true);
  assert.equal(settingsOf("--log=false").get("quiet"), true);
  assert.equal(settingsOf("--log").get("quiet"), false);
});

Deno.test("a switch leaves the next word alone, and after `--` nothing is a flag", () => {
  assert.deepEqual(splitArguments(["-q", "a.yaml", "-", "--", "-p"]).positionals, ["a.yaml", "-", "-p"]);
});

Deno.test("repeated lists add up and repeated maps merge", () => {
  const settings = settingsOf("--cors https://A.test:443/,* --cors app://x --severity a=off,b=warn --severity a=info");
  assert.deepEqual(settings.get("cors"), ["https://a.test", "*", "app://x"]);
  assert.deepEqual(settings.get("severity"), new Map([["a", "info"], ["b", "warning"]]));
});

Deno.test("limits take units, and lift the bound on the settings that they govern", () => {
  const limits = limitsFrom(settingsOf("--limit body-bytes=1.5kB --limit specBytes=2MiB"));
  assert.deepEqual(limits, { ...DEFAULT_LIMITS, bodyBytes: 1500, specBytes: 2 * 1024 * 1024 });
  assert.throws(() => mockOptionsFrom(settingsOf("--stream-count 1001")), /`--stream-count` must be at most 1000/);
  assert.equal(mockOptionsFrom(settingsOf("--stream-count 1001 --limit stream-items=1001")).stream.count, 1001);
});

Deno.test("flags become the mock's options", () => {
  assert.deepEqual(mockOptionsFrom(new Settings([])), DEFAULT_MOCK_OPTIONS);
  const { check, generator } = mockOptionsFrom(settingsOf(
    "--validator-query-array-format=pipe --validator-query-object-format=dots --validator-form-array-format=comma " +
      "--validator-form-object-format=flat --generator-array-min=3 --generator-optional=false --seed=7",
  ));
  assert.deepEqual([check.query, check.form], [{ array: "pipe", object: "dots" }, { array: "comma", object: "flat" }]);
  assert.deepEqual(generator, { seed: 7, arrayMin: 3, arrayMax: 3, optional: false });
});

Deno.test("wrong usage names the fault and the nearest thing that is right", () => {
  const faults = [
    ["--prot 1", "port", /unknown flag `--prot`/, /`--port`/],
    ["-port 1", "port", /unknown flag `-port`/, /`--port`/],
    ["--array-size 1", "port", /unknown flag/, /`--generator-array-size`/],
    ["--no-generator-optional", "port", /unknown flag/, /`--generator-optional=false`/],
    ["--port -q", "port", /`--port` needs a value/, /`--port N`/],
    ["--log-level detail", "log-level", /must be one of `summary`, `details`, `full`, found `detail`/, /`details`/],
    ["--limit body-byte=1", "limits", /`--limit` has no `body-byte`/, /`body-bytes`/],
  ];
  for (const [line, name, message, help] of faults) assert.throws(() => settingsOf(line).get(name), { message, help });
  for (const port of ["65536", "-1", "1.5", "0x10", ""]) {
    assert.throws(() => settingsOf(`-p=${port}`).get("port"), /`-p` must be a whole number from 0 to 65535/);
  }
});

const options = Object.values(AREAS).flatMap((area) => Object.entries(area.options));

Deno.test("no flag has two meanings", () => {
  // Two areas may list one option, each with its own help, as long as it is read in the same way.
  const meanings = new Map();
  for (const [name, { short, aliases = [], type }] of options) {
    for (const flag of [name, short ?? [], aliases.map(({ flag }) => flag)].flat()) {
      const first = meanings.get(flag) ?? { name, type };
      assert.ok(first.name === name && first.type === type, flag);
      meanings.set(flag, first);
    }
  }
});

Deno.test("any value for any flag gives a setting or a usage error", async () => {
  const value = fc.oneof(fc.string(), fc.constantFrom("__proto__=off", "constructor=1", "=", ",", "http://", "1e999"));
  const property = fc.property(fc.constantFrom(...options), value, ([name], value) => {
    try {
      assert.notEqual(new Settings(splitArguments([`--${name}=${value}`]).flags).get(name), undefined);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
