import { DEFAULT_MOCK_OPTIONS } from "../../src/mock/options.ts";
import { App } from "../../src/server/app.ts";
import type { LogFormat } from "../../src/server/log/format.ts";
import type { Notice } from "../../src/server/observer.ts";
import { specFrom } from "./spec.ts";

/** A small API on which each kind of diagnostic is easy to provoke. */
export const SHOP = `openapi: 3.1.0
info: { title: Shop, version: "1.0" }
paths:
  /items:
    get:
      parameters:
        - { name: limit, in: query, required: true, schema: { type: integer, maximum: 5 } }
      responses:
        "200": { description: ok, content: { application/json: { example: [{ name: fig }] } } }
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string }
                sizes: { type: array, items: { type: integer } }
                password: { enum: [right] }
                owner: { type: string }
      responses:
        "201": { description: ok, content: { application/json: { example: { id: 1, access_token: issued-secret } } } }
  /items/{id}:
    options:
      responses: { "200": { description: ok, content: { text/plain: { example: declared } } } }
  /events:
    get:
      responses: { "200": { description: ok, content: { text/event-stream: { schema: { type: integer } } } } }
components:
  securitySchemes:
    header: { type: apiKey, in: header, name: X-Shop }
    query: { type: apiKey, in: query, name: shop.id }
`;

/** A JSON `POST`. */
export function post(body: unknown, headers: Record<string, string> = {}): RequestInit {
  return { method: "POST", headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(body) };
}

interface Options {
  readonly spec?: string;
  readonly corsOrigins?: readonly string[];
  readonly reportedIssues?: number;
  readonly format?: LogFormat;
}

export interface TestApp {
  readonly app: App;
  /** What the format made of each exchange. */
  readonly logged: string[];
  readonly notices: Notice[];
  send(path: string, init?: RequestInit): Promise<Response>;
}

/** An app with no socket, which keeps what it would log. */
export async function testApp(
  { spec = SHOP, corsOrigins = [], reportedIssues, format }: Options = {},
): Promise<TestApp> {
  const { limits } = DEFAULT_MOCK_OPTIONS;
  const mock = {
    ...DEFAULT_MOCK_OPTIONS,
    limits: { ...limits, reportedIssues: reportedIssues ?? limits.reportedIssues },
  };
  const logged: string[] = [];
  const notices: Notice[] = [];
  const app = new App(await specFrom(spec), { mock, corsOrigins }, {
    exchange: (exchange, mask) => logged.push(format?.exchange(exchange, mask) ?? exchange.checked.path),
    notice: (notice) => notices.push(notice),
  });
  return { app, logged, notices, send: async (path, init) => await app.fetch(new Request(`http://shop${path}`, init)) };
}
