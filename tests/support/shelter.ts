import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { except } from "hono/combine";
import { streamSSE } from "hono/streaming";

export const SHELTER_TOKEN = "sk-Zq7vK2mWx9TbLr4u";

/** The API of test-fixtures/shelter.yaml, on a framework that knows nothing of the spec. `faulty` plants its breaches. */
export function shelterApp(faulty: boolean) {
  const first = faulty ? { id: 1, name: null, kind: "ferret", chip: "x1" } : { id: 1, name: "Moss", kind: "cat" };
  const pets = new Map([["1", first]]);
  const writes = [];
  const app = new Hono();
  app.use(except(["/hours", ...faulty ? ["/donors"] : []], bearerAuth({ token: SHELTER_TOKEN })));
  app.use((c, next) => (c.req.method !== "GET" && writes.push(`${c.req.method} ${c.req.path}`), next()));
  app.use("/pets/:id/*", async (c, next) => pets.has(c.req.param("id")) ? await next() : c.notFound());

  app.get("/pets", (c) => c.json({ data: [...pets.values()] }, 200, faulty ? {} : { "X-Total": String(pets.size) }));
  app.post("/pets", async (c) => {
    const { name, kind } = await c.req.json();
    if (name !== "Biscuit") return c.text("not the valid example", 400);
    pets.set("2", { id: 2, name, kind });
    return c.json(pets.get("2"), 201);
  });
  app.get("/pets/:id", (c) => c.json(pets.get(c.req.param("id"))));
  app.patch("/pets/:id", async (c) => {
    const { name } = await c.req.parseBody();
    return name ? c.json({ ...pets.get(c.req.param("id")), name }) : c.text("no name", 400);
  });
  app.put("/pets/:id/photo", async (c) => {
    const { photo } = await c.req.parseBody();
    return (await photo.text()).includes("PNG") ? c.body(null, faulty ? 202 : 204) : c.text("no picture", 400);
  });
  app.delete("/pets/:id", (c) => (pets.delete(c.req.param("id")), c.body(null, 204)));

  app.get("/me", (c) => c.json(faulty ? { home: "north/2", pin: "1234" } : { name: "Ada", home: "north/2" }));
  app.get("/houses/:code", (c) => {
    if (c.req.param("code") !== "north/2") return c.notFound();
    return c.json(faulty ? { rooms: "4", opened: "May 2020" } : { rooms: 4, opened: "2020-05-01" });
  });
  app.get("/feedings", (c) =>
    streamSSE(c, async (stream) => {
      for (const grams of [40, 50, faulty ? 0.5 : 60]) await stream.writeSSE({ data: JSON.stringify({ grams }) });
    }));
  app.get("/hours", (c) => faulty ? c.html("<p>9 to 5</p>") : c.json({}));
  app.get("/prices", (c) => c.body(faulty ? "{cat: 5}" : "{}", 200, { "Content-Type": "application/json" }));
  app.get("/donors", (c) => c.json({}));
  if (!faulty) app.get("/rota", (c) => c.json({}));
  app.get("/budget", (c) => faulty ? c.text(`crashed for ${c.req.header("authorization")}`, 500) : c.json({}));
  app.get("/news", (c) => faulty ? c.redirect("/hours") : c.json({}));
  app.get("/audit", (c) => c.json({}, faulty ? 403 : 200));
  app.get("/search", (c) => c.json({}, faulty || c.req.query("kinds") !== "cat,dog" ? 422 : 200));
  return { fetch: app.fetch, pets, writes };
}
