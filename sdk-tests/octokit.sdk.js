import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { Octokit } from "@octokit/rest";
import { collect, serveForSuite } from "./server.js";

const SPEC = fileURLToPath(new URL("node_modules/@octokit/openapi/generated/api.github.com.json", import.meta.url));
const REPOSITORY = { owner: "octocat", repo: "hello" };

describe("octokit", () => {
  const server = serveForSuite(SPEC);
  // GitHub's examples link to the real API, and Octokit follows links.
  const fetchLocally = (url, init) => {
    assert.equal(new URL(url).origin, server.url);
    return fetch(url, { ...init, redirect: "manual" });
  };
  const client = () => new Octokit({ auth: "token", baseUrl: server.url, request: { fetch: fetchLocally } });

  it("reads a repository", async () => {
    const { data, headers } = await client().rest.repos.get(REPOSITORY);
    assert.equal(headers["x-steady-error-count"], "0");
    assert.equal(data.full_name, "octocat/Hello-World");
  });

  it("creates an issue", async () => {
    const { status, data } = await client().rest.issues.create({ ...REPOSITORY, title: "Bug", labels: ["bug"] });
    assert.deepEqual([status, typeof data.number], [201, "number"]);
  });

  it("deletes a label", async () => {
    assert.equal((await client().rest.issues.deleteLabel({ ...REPOSITORY, name: "good first issue" })).status, 204);
  });

  it("sends and receives text", async () => {
    assert.match((await client().rest.markdown.renderRaw({ data: "Hello **world**" })).data, /^<p>/);
  });

  it("pages to an end, though the spec's example has a next link", async () => {
    const octokit = client();
    const pages = await collect(octokit.paginate.iterator(octokit.rest.issues.listForRepo, REPOSITORY));
    assert.equal(pages.length, 1);
    assert.ok(pages[0].data.length > 0);
  });

  it("is blamed for a wrong call", async () => {
    await assert.rejects(client().rest.issues.listForRepo({ ...REPOSITORY, state: "opened" }), (error) => {
      const [{ code, category, path }] = error.response.data.steady.errors;
      assert.deepEqual([error.status, code, category, path], [400, "E3016", "sdk-issue", "query.state"]);
      return true;
    });
  });
});
