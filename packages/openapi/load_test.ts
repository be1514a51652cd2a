import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../src/limits.ts";
import { TempFolder } from "../../tests/support/process.ts";
import { placeOf, problemOf, specFrom } from "../../tests/support/spec.ts";
import { loadSpec, type Spec } from "./mod.ts";

const load = (location: string, options = {}) => loadSpec({ location }, { limits: DEFAULT_LIMITS, ...options });
const referringTo = (...references: string[]) =>
  JSON.stringify({
    openapi: "3.0.3",
    components: { schemas: { All: { allOf: references.map(($ref) => ({ $ref })) } } },
  });
const causes = (spec: Spec) =>
  spec.brokenReferences.map(({ message }) => message.replace(/^.*?cannot read `.*?`: /, ""));

/** A server on loopback that notes what it is asked for. */
function serve(answer: (path: string, request: Request) => Response | Promise<Response>) {
  const asked: string[] = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    asked.push(pathname);
    return answer(pathname, request);
  });
  return { url: `http://127.0.0.1:${server.addr.port}`, asked, [Symbol.asyncDispose]: () => server.shutdown() };
}
const redirect = (location: string) => new Response(null, { status: 302, headers: { location } });

Deno.test("versions are read from strings and from numbers", async () => {
  const cases = {
    "swagger: 2.0": "2.0",
    "swagger: '2.0'": "2.0",
    "openapi: 3.0": "3.0",
    "openapi: 3.1": "3.1",
    "openapi: 3.2.0-rc1": "3.2",
  };
  for (const [text, version] of Object.entries(cases)) assert.equal((await specFrom(text)).version, version);
});

Deno.test("a document without a known version is refused with the reason", async () => {
  const cases = {
    "": "the spec is empty",
    "# nothing yet\n": "the spec is empty",
    "- 1": "a spec must be an object, found array [1]",
    "info: {}": "the spec has no `openapi` or `swagger` field",
    "openapi: 3.10.0": '`openapi` version "3.10.0" is not supported',
    "swagger: 3.0.0": "version 3.0 is declared under `swagger`",
  };
  for (const [text, message] of Object.entries(cases)) {
    const problem = await problemOf(specFrom(text));
    assert.deepEqual([problem.kind, problem.message], ["version", message]);
    assert.match(placeOf(problem.at), /^spec.yaml:1:/);
  }
});

Deno.test("an unquoted API version keeps its zeros", async () => {
  assert.equal((await specFrom("openapi: 3.0.3\ninfo: {version: 1.10}")).apiVersion, "1.10");
  assert.equal((await specFrom('{"openapi": "3.0.3", "info": {"version": 1.0}}')).apiVersion, "1.0");
});

Deno.test("an object is used as it is, unless it contains itself", async () => {
  const value = { openapi: "3.1.0", info: {} };
  assert.equal((await specFrom(value)).root.value, value);
  Object.assign(value.info, { value });
  assert.equal((await problemOf(specFrom(value))).limit, "nesting");
});

Deno.test("files are named from the working directory, whatever characters their paths hold", async () => {
  using folder = new TempFolder({ "é 100%#?/a.yaml": referringTo("../b.yaml"), "b.yaml": "{}" });
  const namesFrom = async (workingDirectory: string, path: string) =>
    (await load(path, { workingDirectory })).files.map(({ name }) => name);
  assert.deepEqual(await namesFrom(folder.path, "é 100%#?/a.yaml"), ["é 100%#?/a.yaml", "b.yaml"]);
  assert.deepEqual(await namesFrom(`${folder.path}/é 100%#?`, `${folder.path}/é 100%#?/a.yaml`), [
    "a.yaml",
    "../b.yaml",
  ]);
});

Deno.test("a missing or oversized entry file is named", async () => {
  using folder = new TempFolder({ "a.yaml": "openapi: 3.1.0" });
  const workingDirectory = folder.path;
  assert.equal((await problemOf(load("b.yaml", { workingDirectory }))).message, "cannot read `b.yaml`: no such file");
  const limits = { ...DEFAULT_LIMITS, specBytes: 5 };
  assert.equal((await problemOf(load("a.yaml", { workingDirectory, limits }))).limit, "specBytes");
});

for (const [runtime, fileSystem] of Object.entries({ "node:fs": undefined, Deno })) {
  Deno.test(`with ${runtime}, a reference to a device, a pipe or a folder is refused unread`, async () => {
    using folder = new TempFolder({ "a.json": referringTo("device", "pipe", "sub", "gone"), "sub/b": "" });
    await Deno.symlink("/dev/null", `${folder.path}/device`);
    await new Deno.Command("mkfifo", { args: [`${folder.path}/pipe`] }).output();
    assert.deepEqual(causes(await load(`${folder.path}/a.json`, { fileSystem })), [
      "it is a device, not a regular file",
      "it is a pipe, not a regular file",
      "it is a folder",
      "no such file",
    ]);
  });

  Deno.test(`with ${runtime}, the user may name a pipe`, async () => {
    using folder = new TempFolder({});
    const pipe = `${folder.path}/pipe`;
    await new Deno.Command("mkfifo", { args: [pipe] }).output();
    const [, spec] = await Promise.all([Deno.writeTextFile(pipe, "openapi: 3.1.0"), load(pipe, { fileSystem })]);
    assert.equal(spec.version, "3.1");
  });
}

Deno.test("a local spec fetches a URL only when allowed", async () => {
  await using server = serve(() => new Response("type: string"));
  const text = referringTo(`${server.url}/a.yaml`);
  const refused = await specFrom(text);
  assert.deepEqual([causes(refused), server.asked], [["URLs are not fetched by default"], []]);
  assert.match(refused.brokenReferences[0]?.help ?? "", /--allow-remote-refs/);
  assert.deepEqual([causes(await specFrom(text, {}, { allowRemoteRefs: true })), server.asked], [[], ["/a.yaml"]]);
});

Deno.test("a spec from a URL reads its own origin only, redirects included, and never a local file", async () => {
  using folder = new TempFolder({ "a.yaml": "type: string" });
  const local = `file://${folder.path}/a.yaml`;
  await using other = serve(() => new Response("type: string"));
  await using own = serve((path) => {
    if (path === "/spec") return redirect("/v1/spec");
    if (path === "/v1/spec") {
      return new Response(referringTo("moved", "gone", `${other.url}/a`, "away", local, "to-file", "loop"));
    }
    const moves = new Map([["moved", "/v2/a"], ["away", `${other.url}/b`], ["to-file", local], ["loop", "loop"]]);
    const target = moves.get(path.slice("/v1/".length));
    if (target !== undefined) return redirect(target);
    return path.startsWith("/v2/") ? new Response("items: {$ref: b}") : new Response(null, { status: 404 });
  });
  assert.deepEqual(causes(await load(`${own.url}/spec`)), [
    "the server answered 404 Not Found",
    "other origins are not fetched by default",
    `it redirects to \`${other.url}/b\`, and other origins are not fetched by default`,
    "a file from a URL may not read local files",
    `it redirects to \`${local}\`, and a file from a URL may not read local files`,
    "it redirects more than 10 times",
  ]);
  assert.deepEqual([other.asked, own.asked.includes("/v2/b")], [[], true]);

  const allowed = await load(`${own.url}/spec`, { allowRemoteRefs: true });
  assert.equal(causes(allowed).filter((cause) => cause.includes("local files")).length, 2);
  assert.deepEqual(other.asked.sort(), ["/a", "/b"]);
});

Deno.test("a password in the URL goes to its origin alone, and into no name", async () => {
  const sent: (string | null)[] = [];
  const noting = (body: string) =>
  (
    _: string,
    request: Request,
  ) => (sent.push(request.headers.get("authorization")), new Response(body));
  await using other = serve(noting("{}"));
  await using own = serve(noting(referringTo(`${other.url}/a`)));
  const spec = await load(`${own.url.replace("//", "//me:p%40ss@")}/spec`, { allowRemoteRefs: true });
  assert.deepEqual([sent, spec.files[0]?.name], [[`Basic ${btoa("me:p@ss")}`, null], `${own.url}/spec`]);
});

Deno.test("an answer that stalls or never ends is cut off at its limit", async () => {
  await using server = serve((path) =>
    new Response(
      new ReadableStream({
        pull: (controller) => path === "/endless" ? controller.enqueue(new Uint8Array(4096)) : undefined,
      }),
    )
  );
  const stalled = load(`${server.url}/stalled`, { limits: { ...DEFAULT_LIMITS, fetchTimeoutMs: 50 } });
  assert.match((await problemOf(stalled)).message, /limit of 50 ms/);
  const endless = load(`${server.url}/endless`, { limits: { ...DEFAULT_LIMITS, specBytes: 10_000 } });
  assert.equal((await problemOf(endless)).limit, "specBytes");
});
