import assert from "node:assert/strict";
import { post, testApp } from "../../tests/support/app.ts";
import { SECURITY_STEP } from "./security.ts";

async function guarded(security) {
  const { app, send } = await testApp({
    spec: `openapi: 3.1.0
info: { title: 'Löcked "API"', version: "1" }
paths:
  /a:
    post:
      security: ${security}
      requestBody: { content: { application/json: { schema: { type: object, required: [name] } } } }
      responses:
        "204": { description: ok }
        "401": { description: no, content: { application/json: { example: { reason: declared } } } }
components:
  securitySchemes:
    bearer: { type: http, scheme: Bearer }
    basic: { type: http, scheme: basic }
    digest: { type: http, scheme: digest }
    header: { type: apiKey, in: header, name: X-Key }
    query: { type: apiKey, in: query, name: api key }
    cookie: { type: apiKey, in: cookie, name: sid }
    oauth: { type: oauth2, flows: {} }
    oidc: { type: openIdConnect, openIdConnectUrl: /oidc }
    mtls: { type: mutualTLS }
`,
  });
  app.chain.set("security", SECURITY_STEP);
  return send;
}

async function statusOf(security, headers = {}, query = "") {
  return (await (await guarded(security))(`/a${query}`, { method: "POST", headers })).status;
}

Deno.test("each kind of scheme is met by credentials of its form, and by no others", async () => {
  const authorization = (value) => [{ authorization: value }];
  const kinds = {
    bearer: [authorization("bEARER abc"), authorization("Bearer"), authorization("Basic YTpi"), authorization("abc")],
    basic: [authorization("Basic YTpi"), authorization("Basic a:b"), authorization("Basic YWJj")],
    digest: [authorization('Digest username="a", realm="b"'), authorization("Bearer a")],
    header: [[{ "x-key": "k" }], [{ "x-key": "" }], [{}, "?X-Key=k"]],
    query: [[{}, "?api+key=k"], [{}, "?api+key="], [{}, "?API+KEY=k"]],
    cookie: [[{ cookie: "a=1; sid=k" }], [{ cookie: "xsid=k; sid=" }]],
    oauth: [authorization("Bearer a"), authorization("Basic YTpi")],
    oidc: [authorization("DPoP a"), []],
    mtls: [[]],
  };
  for (const [name, [good, ...bad]] of Object.entries(kinds)) {
    assert.equal(await statusOf(`[{ ${name}: [] }]`, ...good), 204, name);
    for (const one of bad) assert.equal(await statusOf(`[{ ${name}: [] }]`, ...one), 401, JSON.stringify(one));
  }
});

Deno.test("any one requirement suffices, but all of its schemes are needed", async () => {
  const security = "[{ bearer: [] }, { header: [], cookie: [] }]";
  assert.equal(await statusOf(security, { authorization: "Bearer a" }), 204);
  assert.equal(await statusOf(security, { "x-key": "k", cookie: "sid=1" }), 204);
  assert.equal(await statusOf(security, { "x-key": "k" }), 401);
  assert.equal(await statusOf("[{ bearer: [] }, {}]"), 204);
  assert.equal(await statusOf("[]"), 204);
});

Deno.test("the 401 is the spec's own, has a challenge for each scheme, and comes before faults of the body", async () => {
  const send = await guarded("[{ oauth: [] }, { bearer: [] }, { header: [] }]");
  const refused = await send("/a", post({}));
  assert.deepEqual([refused.status, await refused.json()], [401, { reason: "declared" }]);
  const realm = String.raw`realm="L\\u00f6cked \"API\""`;
  assert.equal(refused.headers.get("www-authenticate"), `Bearer ${realm}, ApiKey ${realm}, in="header", name="X-Key"`);
  assert.equal(refused.headers.get("x-steady-error-count"), "1");
  assert.equal(
    refused.headers.get("x-steady-error-1-message"),
    "`POST /a` needs `Authorization: Bearer ...`, or the header `X-Key`",
  );
  assert.equal((await send("/a", post({}, { "x-key": "k" }))).status, 400);
});
