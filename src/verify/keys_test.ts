import assert from "node:assert/strict";
import { integer, listOf, objectOf, string } from "../../tests/support/contract.ts";
import { giving, status, taking, verified } from "../../tests/support/verify.ts";

const write = true;
const inPath = (name, description) => ({
  parameters: [{ name, description, in: "path", required: true, schema: string }],
});
const orgs = (description, item = { get: giving(), delete: {} }) => ({
  "/orgs": { get: giving(listOf({})), post: giving({}, {}, 201) },
  "/orgs/{org}": { ...inPath("org", description), ...item },
});

/** An API whose `/orgs` holds `old`, creates `made`, and finds each by one field. */
const keyedBy = (field, made, old = []) => (line) => {
  if (line === "GET /orgs") return old;
  if (line === "POST /orgs") return Response.json(made, { status: 201 });
  return [...old, made].find((org) => line.split("/")[2] === String(org[field])) ?? status(404);
};

Deno.test("a path that does not name its field is tried with each, and the one that reads the item is kept", async () => {
  for (const field of ["id", "login", "slug", "name", "number"]) {
    const made = { id: 2, login: "acme", slug: "acme-inc", name: "Acme", number: 9 };
    const { writes, outcomes, leftBehind } = await verified(orgs(), keyedBy(field, made), { write });
    assert.deepEqual(writes, ["POST /orgs", `DELETE /orgs/${made[field]}`]);
    assert.deepEqual([new Set(outcomes), leftBehind], [new Set(["conforms"]), []]);
  }
});

Deno.test("another item whose name is the new one's id is not taken for it", async () => {
  const api = keyedBy("name", { id: 2, name: "acme" }, [{ id: 1, name: "2" }]);
  const unlisted = (line) => line === "GET /orgs" ? [] : api(line);
  assert.deepEqual((await verified(orgs(), unlisted, { write })).writes, ["POST /orgs", "DELETE /orgs/acme"]);
});

Deno.test("a listed item is read by the field that works, and a wrong description is overruled", async () => {
  const api = keyedBy("name", {}, [{ id: 1, name: "acme" }]);
  const { operations } = await verified(orgs("The ID of the organisation"), api);
  const read = operations.find(({ operation }) => operation === "GET /orgs/{org}");
  assert.deepEqual([read.outcome, read.request], ["conforms", "GET /orgs/acme"]);
});

Deno.test("with no read to try, a new item is changed only by a key that cannot be another's", async () => {
  const deleted = async (description, made) => {
    const { writes, leftBehind } = await verified(orgs(description, { delete: {} }), keyedBy("id", made), { write });
    return writes[1] ?? leftBehind;
  };
  assert.equal(await deleted("Name of the organisation", { id: 2, name: "acme" }), "DELETE /orgs/acme");
  assert.equal(await deleted("The organisation's ID", { id: 2, name: "acme" }), "DELETE /orgs/2");
  assert.equal(await deleted(undefined, { id: "org_4Qx", name: "acme" }), "DELETE /orgs/org_4Qx");
  assert.equal(await deleted(undefined, { id: 2 }), "DELETE /orgs/2");
  assert.deepEqual(await deleted(undefined, { id: 2, name: "acme" }), ["/orgs"]);
  assert.deepEqual(await deleted("Name of the organisation", { id: 2 }), ["/orgs"]);
});

Deno.test("a 404 for a guessed key is no missing operation, and a filtered read is not sent to settle it", async () => {
  const paths = {
    ...orgs(undefined, { get: giving({}, { tags: ["private"] }) }),
    "/orgs/{org}/teams": { ...inPath("org"), get: giving(listOf({})) },
  };
  const api = keyedBy("name", {}, [{ id: 1, name: "acme" }]);
  const { sent, codes } = await verified(paths, api, { excludeTag: ["private"] });
  assert.deepEqual([sent, codes], [["GET /orgs", "GET /orgs/1/teams"], []]);
});

Deno.test("an item that was listed is not new, whichever field is found to be its key later", async () => {
  const old = { id: 1, name: "acme" };
  const api = keyedBy("name", old, [old]);
  let hasPosted = false;
  const shy = (line) => (hasPosted ||= line === "POST /orgs") || line === "GET /orgs" ? api(line) : status(403);
  assert.deepEqual((await verified(orgs(), shy, { write })).writes, ["POST /orgs"]);
});

Deno.test("an item known by name keeps it: an update repeats it, and a rename is not sent", async () => {
  const patch = taking({ schema: objectOf({ name: string }), example: { name: "other" } });
  const paths = { ...orgs(undefined, { get: giving(), patch }), "/orgs/{org}/rename": { ...inPath("org"), post: {} } };
  const made = { id: 2, name: "acme" };
  const byName = await verified(paths, keyedBy("name", made), { write });
  assert.deepEqual(byName.writes, ["POST /orgs", "PATCH /orgs/acme"]);
  assert.equal(byName.requests.at(-1).body, '{"name":"acme"}');
  assert.ok((await verified(paths, keyedBy("id", made), { write })).writes.includes("POST /orgs/2/rename"));
});

Deno.test("a reference by id holds the item's id, though its path holds its number", async () => {
  const invite = taking({ schema: objectOf({ org_id: integer }), example: { org_id: 1 } });
  const paths = { ...orgs(), "/invites": { post: giving({}, invite, 201) } };
  const { requests } = await verified(paths, keyedBy("number", { id: 70, number: 3 }), { write });
  assert.equal(requests.find(({ line }) => line === "POST /invites").body, '{"org_id":70}');
});

Deno.test("an item that has a name and no id is not renamed either", async () => {
  const paths = { ...orgs("Its name", { get: giving() }), "/orgs/{org}/rename": { ...inPath("org"), post: {} } };
  assert.deepEqual((await verified(paths, keyedBy("name", { name: "acme" }), { write })).writes, ["POST /orgs"]);
});

Deno.test("a list of edges shows its items as their nodes", async () => {
  const api = keyedBy("name", {}, [{ id: 1, name: "acme" }]);
  const edges = (line) => line === "GET /orgs" ? { edges: api(line).map((node) => ({ node })) } : api(line);
  assert.equal((await verified(orgs(), edges)).sent.at(-1), "GET /orgs/acme");
});
