import assert from "node:assert/strict";
import * as fc from "fast-check";
import { painter } from "../../diagnostics/style.ts";
import { textWidth } from "../../diagnostics/text_width.ts";
import { draw } from "./draw.ts";
import { parseKeys } from "./keys.ts";
import { initialState, press, type Row, type ViewState, withRows } from "./state.ts";

const [UP, DOWN, ESC] = ["\x1b[A", "\x1b[B", "\x1b"];

function row(id: number): Row {
  const details = ["one", "two", "猫".repeat(25), "four"];
  return { id, summary: `${id % 2 ? "POST" : "GET"} /${id}`, details, tone: id % 3 ? "clean" : "failed" };
}

const start = withRows(initialState({ columns: 40, rows: 5 }), [0, 1, 2, 3, 4, 5].map(row), 6);
const type = (state: ViewState, ...inputs: string[]) => inputs.flatMap(parseKeys).reduce(press, state);
const body = (state: ViewState) => draw(state, "title", painter(false)).slice(1, -1);

Deno.test("keys are read from sequences and characters, and unknown ones are dropped", () => {
  assert.deepEqual(parseKeys("\x1bOA\x1b[6~\x1b[1;5Q\x01😀\r\x1b"), [
    "up",
    "page-down",
    { character: "😀" },
    "enter",
    "escape",
  ]);
});

Deno.test("the selection follows the newest request until it is moved", () => {
  assert.deepEqual(body(withRows(start, [row(6)], 6)), ["  GET /4", "  POST /5", "> GET /6"]);
  const moved = withRows(type(start, UP, "k"), [row(6)], 6);
  assert.deepEqual(body(moved), ["  GET /2", "> POST /3", "  GET /4"]);
  assert.equal(body(withRows(type(moved, "G"), [row(7)], 6))[2], "> POST /7");
});

Deno.test("the history is bounded, and an expanded request outlasts it", () => {
  const later = withRows(type(start, "g\r"), [6, 7].map(row), 6);
  assert.equal(later.history.length, 6);
  assert.equal(body(later)[0], "GET /0");
  assert.equal(body(type(later, ESC))[0], "> GET /2");
});

Deno.test("an expanded request scrolls, folds to the width, and leads to its neighbours", () => {
  assert.deepEqual(body(type(start, "\r")), ["POST /5", "one", "two"]);
  assert.deepEqual(body(type(start, "\r", DOWN.repeat(9))), ["猫".repeat(20), "猫".repeat(5), "four"]);
  assert.equal(body(type(start, "\r", DOWN, "ppn"))[0], "GET /4");
});

Deno.test("a filter keeps the requests that hold all its words, and `e` those with problems", () => {
  assert.deepEqual(body(type(start, "/get 4x\x7f\r")), ["> GET /4", "", ""]);
  assert.deepEqual(body(type(start, "e")), ["  GET /0", "> POST /3", ""]);
  assert.deepEqual(body(type(start, "/zzz\r\r")), ["  Nothing matches", "", ""]);
  assert.deepEqual(body(type(start, "e/zzz\r", ESC)), body(start));
});

Deno.test("`q` quits except in the filter, and Ctrl+C quits anywhere", () => {
  assert.deepEqual(["q", "\rq", "/q", "/\x03"].map((keys) => type(start, keys).mode), [
    "closed",
    "closed",
    "filter",
    "closed",
  ]);
});

Deno.test("after any keys and at any size, the screen is filled exactly", async () => {
  const keys = fc.array(fc.constantFrom(UP, DOWN, ESC, ..."\r/egGnpb 猫"));
  const size = fc.record({ columns: fc.integer({ min: 1, max: 90 }), rows: fc.integer({ min: 1, max: 12 }) });
  await fc.assert(
    fc.property(keys, size, (keys, size) => {
      const lines = draw({ ...type(start, ...keys), size }, "title", painter(false));
      assert.equal(lines.length, size.rows);
      assert.ok(lines.every((line) => textWidth(line) <= size.columns));
    }),
    { seed: 1 },
  );
});
