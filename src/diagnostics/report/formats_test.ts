import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import { fileFrom, findingAt, REPOSITORY } from "../../../tests/support/findings.ts";
import { VERSION } from "../../version.ts";
import { RENDERERS } from "./formats.ts";

const SPEC = "paths:\n  /pets/{id}:\n    parameters:\n      - {name: a, in: query}\n      - {name: b, in: query}\n";
const docs = { what: "What.", why: "Why.", bad: "bad", good: "good", fix: "Fix." };
const context = { root: REPOSITORY, explain: (code) => [{ code, name: "some-rule", severity: "warning", docs }] };

function reportOf(diagnostics) {
  const subjects = [
    { name: "v1, new.yaml", uri: `${REPOSITORY}api/v1,%20new.yaml`, diagnostics },
    { name: "clean.yaml", uri: `${REPOSITORY}clean.yaml`, diagnostics: [] },
  ];
  return { subjects, fails: ({ severity }) => severity === "error", remarks: [] };
}

async function render(format, diagnostics) {
  return (await RENDERERS[format]()).render(reportOf(diagnostics), context);
}

async function sample(text = SPEC) {
  const path = (await fileFrom(text, "api/v1, new.yaml")).descendant(["paths", "/pets/{id}"]);
  const [first, last] = path.child("parameters").items().slice(-2);
  return [
    findingAt(path, { severity: "error", message: "`{id}` is 100% [unknown](x)", help: "declare it" }),
    findingAt(last.child("name"), { code: "E1101", related: [{ at: first.child("name"), label: "like this" }] }),
    findingAt(path, { severity: "info", primary: undefined }),
  ];
}

for (const format of Object.keys(RENDERERS)) {
  Deno.test(`the ${format} report has its format's shape`, async (t) => {
    await t.assertSnapshot((await render(format, await sample())).replace(`"${VERSION}"`, '"VERSION"'));
  });

  Deno.test(`spec text stays text in the ${format} report`, async () => {
    const text = `\x1b[2J\0\n::error::x\u202e\uffff\ud800 ##[group] ]]></failure>"&`;
    const root = await fileFrom(JSON.stringify({ [text]: 1 }), "a.json");
    const report = await render(format, [
      findingAt(root.child(text), { severity: "error", message: text, help: text }),
    ]);
    assert.doesNotMatch(report, /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}]|##\[|^::error::/mu);
    if (format === "junit") assert.equal(parseXml(report).root.attributes.failures, "1");
    else if (format === "github") assert.equal(report.trimEnd().split("\n").length, 1);
    else assert.match(JSON.stringify(JSON.parse(report)), /<\/failure>/);
  });
}

Deno.test("fingerprints are unique, and survive moved lines and inserted list items", async () => {
  const fingerprints = async (text) => {
    const findings = await sample(text);
    return JSON.parse(await render("codeclimate", [...findings, ...findings])).map((issue) => issue.fingerprint);
  };
  const before = await fingerprints(SPEC);
  assert.equal(new Set(before).size, 6);
  assert.deepEqual(await fingerprints(`# moved\n\n${SPEC.replace("      -", "      - {name: new}\n      -")}`), before);
});

Deno.test("a clean run still gives a whole document", async () => {
  assert.deepEqual(JSON.parse(await render("sarif", [])).runs[0].results, []);
  assert.deepEqual(JSON.parse(await render("codeclimate", [])), []);
  assert.equal(JSON.parse(await render("json", [])).passed, true);
  assert.equal(parseXml(await render("junit", [])).root.attributes.tests, "2");
});

Deno.test("SARIF names a file outside the repository by its URL", async () => {
  const { runs } = JSON.parse(await render("sarif", [findingAt(await fileFrom("a: 1", "../else where.yaml"))]));
  assert.deepEqual(runs[0].results[0].locations[0].physicalLocation.artifactLocation, {
    uri: "file:///else%20where.yaml",
  });
});
