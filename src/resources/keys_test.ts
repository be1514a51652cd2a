import assert from "node:assert/strict";
import { specWith, string } from "../../tests/support/contract.ts";
import { keyPropertyOf } from "./keys.ts";
import { Resources } from "./resources.ts";

async function keyOf(path, description, properties) {
  const parameters = [{ name: /\{(.*)\}/.exec(path)[1], description, in: "path", required: true, schema: string }];
  const [collection] = new Resources(await specWith({ [path]: { parameters, get: {} } })).collections;
  return keyPropertyOf(properties, collection);
}

Deno.test("a path holds the field that its parameter names, whatever the description says", async () => {
  assert.equal(await keyOf("/orgs/{org_id}", "The name or ID", ["id", "name"]), "id");
  assert.equal(await keyOf("/orgs/{name}", undefined, ["id", "login", "name"]), "name");
});

Deno.test("a parameter that names no field is read by its words, and then by its description", async () => {
  assert.equal(await keyOf("/issues/{index}", undefined, ["id", "number"]), "number");
  assert.equal(await keyOf("/users/{username}", undefined, ["id", "name", "login"]), "login");
  assert.equal(await keyOf("/secrets/{secretname}", undefined, ["id", "name"]), "name");
  assert.equal(await keyOf("/orgs/{org}", "The organization name.", ["id", "name", "login"]), "login");
  assert.equal(await keyOf("/repositories/{repo}", "name of the repo", ["id", "name"]), "name");
  assert.equal(await keyOf("/projects/{project}", "ID or name", ["id", "name"]), "id");
});

Deno.test("a bare noun holds the id unless the spec says otherwise, and another word holds no id", async () => {
  assert.equal(await keyOf("/models/{model}", undefined, ["id", "name"]), "id");
  assert.equal(await keyOf("/models/{model}", "The name of the model", ["id"]), "id");
  assert.equal(await keyOf("/models/{model}", "The model. Its name is shown too.", ["id", "name"]), "id");
  assert.equal(await keyOf("/phone_numbers/{phone_number}", "The phone number's ID", ["id", "digits"]), "id");
  assert.equal(await keyOf("/posts/{slug}", undefined, ["id", "name"]), undefined);
  assert.equal(await keyOf("/users/{username}", undefined, ["id", "name"]), undefined);
});
