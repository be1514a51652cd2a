import assert from "node:assert/strict";
import { TempFolder } from "../../tests/support/process.ts";
import { writeAtomically } from "./write_file.ts";

Deno.test("a file is replaced through its link, keeps its mode, and leaves no draft behind", () => {
  using folder = new TempFolder({ "a #1%.json": "old" });
  Deno.chmodSync(folder.pathOf("a #1%.json"), 0o600);
  Deno.symlinkSync("a #1%.json", folder.pathOf("link"));
  using reader = Deno.openSync(folder.pathOf("link"));

  writeAtomically(folder.pathOf("link"), "newer");
  assert.equal(folder.read("a #1%.json"), "newer");
  assert.equal(reader.statSync().size, "old".length);
  assert.equal(Deno.statSync(folder.pathOf("link")).mode & 0o777, 0o600);
  assert.deepEqual([...Deno.readDirSync(folder.path)].map(({ name }) => name).sort(), ["a #1%.json", "link"]);
});

Deno.test("a path through a file is a usage error", () => {
  using folder = new TempFolder({ file: "" });
  assert.throws(() => writeAtomically(folder.pathOf("file/a"), ""), { name: "UsageError", message: /cannot write/ });
});
