import assert from "node:assert/strict";
import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { createMock } from "../src/mod.ts";
import { SHOP } from "./support/app.ts";
import { makeCertificate } from "./support/certificate.ts";
import { runProduct, startServer, TempFolder } from "./support/process.ts";

const { cert, key } = makeCertificate();
const FILES = { "api.yaml": SHOP, "cert.pem": cert, "key.pem": key, "both.pem": key + cert };

Deno.test("the server speaks HTTPS with the given certificate, and can be a proxy's backend", async () => {
  using folder = new TempFolder(FILES);
  const cwd = folder.path;
  await using server = await startServer(["--tls-cert", "cert.pem", "--tls-key", "key.pem", "api.yaml"], { cwd });
  assert.match(server.url, /^https:/);
  using client = Deno.createHttpClient({ caCerts: [cert] });
  assert.deepEqual(await (await fetch(`${server.url}/items?limit=1`, { client })).json(), [{ name: "fig" }]);
  await assert.rejects(fetch(`${server.url}/items?limit=1`));
  const reset = await fetch(`${server.url}/_x-steady/reset`, { method: "POST", client });
  assert.ok(reset.ok, await reset.text());

  const args = ["--proxy", server.url, "--proxy-paths", "/items", "api.yaml"];
  for (const [env, status] of [[{ DENO_CERT: "cert.pem" }, 200], [{}, 502]]) {
    await using proxy = await startServer(args, { cwd, env });
    const response = await fetch(`${proxy.url}/items?limit=1`);
    assert.equal(response.status, status, await response.text());
  }
});

Deno.test("the library listens on HTTPS, with both halves in one file", async () => {
  using folder = new TempFolder(FILES);
  await using mock = await createMock(folder.pathOf("api.yaml"));
  const { url } = await mock.listen({ tlsCert: folder.pathOf("both.pem"), tlsKey: folder.pathOf("both.pem") });
  using client = Deno.createHttpClient({ caCerts: [cert] });
  assert.deepEqual(await (await fetch(`${url}/items?limit=1`, { client })).json(), [{ name: "fig" }]);
  await assert.rejects(mock.listen({ tlsCert: folder.pathOf("cert.pem") }), /`tlsCert` needs `tlsKey`/);
});

Deno.test("files that cannot serve together are refused in plain words", async () => {
  using folder = new TempFolder({
    ...FILES,
    "other.pem": makeCertificate().key,
    "weak.pem": generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export({ type: "pkcs8", format: "pem" }),
    "damaged.pem": cert.replace(/\n.{8}/, "\n"),
    "locked.pem": createPrivateKey(key).export({ type: "pkcs8", format: "pem" }).replaceAll("PRIV", "ENCRYPTED PRIV"),
  });
  const faults = [
    ["--tls-cert cert.pem", /`--tls-cert` needs `--tls-key/],
    ["--tls-cert none.pem --tls-key key.pem", /cannot read `none.pem`: there is no such file/],
    ["--tls-cert cert.pem --tls-key .", /cannot read `.`: it is not a file/],
    ["--tls-cert key.pem --tls-key cert.pem", /`key.pem` holds no certificate.*swapped/s],
    ["--tls-cert damaged.pem --tls-key key.pem", /a certificate in `damaged.pem` is damaged/],
    ["--tls-cert cert.pem --tls-key locked.pem", /`locked.pem` is encrypted/],
    ["--tls-cert cert.pem --tls-key weak.pem", /`weak.pem` has 1024 bits/],
    ["--tls-cert cert.pem --tls-key other.pem", /`other.pem` does not belong to the certificate in `cert.pem`/],
  ];
  await Promise.all(faults.map(async ([flags, message]) => {
    const { code, stderr } = await runProduct(["-p", "0", ...flags.split(" "), "api.yaml"], { cwd: folder.path });
    assert.match(stderr, message);
    assert.equal(code, 1);
  }));
});
