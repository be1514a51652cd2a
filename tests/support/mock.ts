import type { Json } from "@steadfast/json-schema";
import { Mock } from "../../src/mock/mock.ts";
import type { Exchange } from "../../src/mock/exchange.ts";
import { DEFAULT_MOCK_OPTIONS, type MockOptions } from "../../src/mock/options.ts";
import { specFrom } from "./spec.ts";

/** What may surround the `paths` of a test's spec. */
export interface Surroundings {
  readonly options?: Partial<MockOptions>;
  readonly version?: string;
  /** `components.schemas`, as flow-style YAML. */
  readonly schemas?: string;
  readonly files?: Readonly<Record<string, string | Uint8Array | Json>>;
}

/** A mock that is called without a socket, and remembers what its observer was told. */
export interface TestMock {
  readonly mock: Mock;
  readonly exchanges: Exchange[];
  get(path: string, headers?: Record<string, string>): Promise<Response>;
  post(path: string, json: unknown, headers?: Record<string, string>): Promise<Response>;
}

/** A mock of `paths`, given as flow-style YAML. Its streams do not pause. */
export async function mockOf(paths: string, surroundings: Surroundings = {}): Promise<TestMock> {
  const { options, version = "3.1.0", schemas = "{}", files } = surroundings;
  const head = `openapi: ${version}\ninfo: {title: t, version: "1"}`;
  const spec = await specFrom(`${head}\npaths: ${paths}\ncomponents: {schemas: ${schemas}}`, files);
  const exchanges: Exchange[] = [];
  const settings = { ...DEFAULT_MOCK_OPTIONS, stream: { count: 5, intervalMs: 0 }, ...options };
  const mock = new Mock(spec, settings, (exchange) => exchanges.push(exchange));
  const send = (path: string, init: RequestInit): Promise<Response> =>
    Promise.resolve(mock.handle(new Request(`http://localhost${path}`, init)));
  return {
    mock,
    exchanges,
    get: (path, headers) => send(path, { headers }),
    post: (path, json, headers) =>
      send(path, {
        method: "POST",
        body: JSON.stringify(json),
        headers: { "content-type": "application/json", ...headers },
      }),
  };
}

/** A mock whose one operation, `GET /`, has these responses. */
export function mockResponses(responses: string, surroundings?: Surroundings): Promise<TestMock> {
  return mockOf(`{/: {get: {responses: ${responses}}}}`, surroundings);
}

/** The answer of an operation whose 200 response has this `content`. */
export async function answerFor(
  content: string,
  headers?: Record<string, string>,
  surroundings?: Surroundings,
): Promise<Response> {
  return (await mockResponses(`{200: {content: ${content}}}`, surroundings)).get("/", headers);
}

/** The body of `answerFor`. */
export async function textFor(...given: Parameters<typeof answerFor>): Promise<string> {
  return (await answerFor(...given)).text();
}
