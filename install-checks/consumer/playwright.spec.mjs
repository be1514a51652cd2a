import { expect, test } from "@playwright/test";
import { createMock } from "@steadfast/cli/library";

test("serves Playwright's own client", async ({ request }) => {
  const mock = await createMock("pets.yaml");
  try {
    const { url } = await mock.listen();
    expect((await request.get(`${url}/pets`)).status()).toBe(200);
    expect((await request.post(`${url}/pets`, { data: {} })).status()).toBe(400);
    expect(mock.diagnostics()).toMatchObject([{ category: "sdk-issue" }]);
  } finally {
    await mock.close();
  }
});
