import assert from "node:assert/strict";
import { integer, objectOf } from "../../tests/support/contract.ts";
import { specFrom } from "../../tests/support/spec.ts";
import { BASE, giving, status, verified } from "../../tests/support/verify.ts";
import { renderDiagnostic } from "../diagnostics/render/text.ts";
import { verify } from "./verify.ts";

const key = (location, name) => ({ type: "apiKey", in: location, name });
const document = {
  security: [{ inQuery: [] }, { inCookie: [] }],
  components: { securitySchemes: { inQuery: key("query", "k"), inCookie: key("cookie", "sid") } },
};

Deno.test("credentials go where their scheme says, and only they are left out of the try without", async () => {
  const auth = ["basic:ada:p:ü", "apikey:inQuery:a&b", "apikey:sid:c1", "apikey:X-Own:h1"];
  const header = { "X-Tenant": "t", "X-Auth": "a1" };
  const { requests } = await verified({ "/a": { get: {} } }, () => ({}), { document, auth, header });
  const names = ["authorization", "cookie", "x-own", "x-auth", "x-tenant"];
  assert.deepEqual(requests.map(({ line, headers }) => [line, ...names.map((name) => headers.get(name))]), [
    ["GET /a?k=a%26b", "Basic YWRhOnA6w7w=", "sid=c1", "h1", "a1", "t"],
    ["GET /a", null, null, null, null, "t"],
  ]);
});

Deno.test("a credential that the server echoes is in no part of the result", async () => {
  const secret = `Zq7vK2/mW+x"9${"TbLr4u".repeat(40)}`;
  const schema = objectOf({ n: integer, kind: { enum: ["a"] }, inner: { const: {} } });
  const answers = {
    "/value": (text) => ({ n: text, kind: text, inner: { seen: text } }),
    "/name": (text) => ({ [text]: 1 }),
    "/error": (text) => Response.json({ said: text, escaped: encodeURIComponent(text) }, { status: 500 }),
    "/broken": (text) => status(200, { "content-type": "application/json" }, text),
    "/type": (text) => status(200, { "content-type": text }),
    "/moved": (text) => status(302, { location: `/in?next=${encodeURIComponent(text)}` }),
    "/thrown": (text) => Promise.reject(new TypeError(`cannot send ${text}`)),
    "/list": (text) => [{ id: text }],
    "/list/{id}": () => status(404),
  };
  const paths = Object.fromEntries(Object.keys(answers).map((path) => [path, { get: giving(schema) }]));
  const echo = (line) => (answers[line.slice(4).replace(/\?.*/, "")] ?? answers["/list/{id}"])(secret);
  for (
    const given of [
      { auth: [`bearer:${secret}`] },
      { auth: [`basic:ada:${secret}`] },
      { auth: [`apikey:k:${secret}`] },
      { header: { "X-Gate": secret } },
      { header: { Authorization: `Token ${secret}` } },
    ]
  ) {
    const { operations, diagnostics, outcomes } = await verified(paths, echo, {
      document,
      probeSecurity: false,
      ...given,
    });
    const shown = JSON.stringify([operations, diagnostics], (name, value) => name === "at" ? undefined : value);
    assert.equal(outcomes.filter((outcome) => outcome === "conforms").length, 1);
    assert.doesNotMatch(shown, /Zq7v|TbLr4u/i);
  }
});

Deno.test("a short password is hidden too, and not every word that holds it", async () => {
  const echo = (_, { headers }) => status(500, {}, `ada:pw sent ${headers.get("authorization")} upward`);
  const { diagnostics } = await verified({ "/a": { get: {} } }, echo, { auth: ["basic:ada:pw"] });
  assert.equal(diagnostics[0].notes[1], "the API said: (hidden) sent Basic (hidden) upward");
});

Deno.test("credentials that cannot be used are refused without being quoted", async () => {
  for (
    const options of [
      { auth: ["s3cret"] },
      { auth: ["bearer:"] },
      { auth: ["basic:s3cret"] },
      { auth: ["bearer:s3\ncret"] },
      { auth: ["bearer:s3cret"], header: { authorization: "s3cret" } },
      { header: { "Bearer s3cret": "" } },
      { header: { Host: "s3cret" } },
      { baseUrl: "http://ada:s3cret@api.invalid" },
      { baseUrl: "api.invalid/?key=s3cret" },
    ]
  ) {
    const isQuiet = ({ name, message, help }) => name === "VerifyOptionError" && !`${message} ${help}`.includes("s3");
    await assert.rejects(verified({ "/a": { get: {} } }, () => assert.fail("sent"), options), isQuiet);
  }
});

Deno.test("a credential that the spec holds is hidden in the excerpt and in what was expected", async () => {
  for (const secret of ["zq-secret-zq", "zq".repeat(900)]) {
    const schema = `{ example: ${secret}, enum: [${secret}], default: ${secret} }`;
    const spec = await specFrom(`openapi: 3.1.0
info: { title: A, version: "1" }
paths:
  /a: { get: { responses: { "200": { content: { application/json: { schema: ${schema} } } } } } }
`);
    const options = { baseUrl: BASE, auth: [`bearer:${secret}`], fetch: () => Response.json("other") };
    const [finding] = (await verify(spec, options)).diagnostics;
    const shown = renderDiagnostic(finding, { color: false });
    assert.match(shown, /example: \(hidden\), enum: \[\(hidden\)\]/);
    assert.doesNotMatch(shown + JSON.stringify(finding.expected), /zq/);
  }
});
