import type { Json, JsonObject } from "@steadfast/json-schema";
import type { State } from "../state/store.ts";

/** A request that has been routed, decoded and checked. Parameters have the types that their schemas give. */
export interface HandlerRequest<Body = unknown> {
  /** As it was sent. */
  readonly method: string;
  /** The whole URL, as it was sent. */
  readonly url: string;
  /** The operation's method and path, as in `GET /pets/{id}`. */
  readonly operation: string;
  /** The operation's `operationId`. */
  readonly operationId: string | undefined;
  /** The path's parameters. */
  readonly params: JsonObject;
  /** The declared query parameters. */
  readonly query: JsonObject;
  /** The declared header parameters, under the spec's spelling of their names. */
  readonly headerParams: JsonObject;
  /** The declared cookies. */
  readonly cookies: JsonObject;
  /** Every header, as text. */
  readonly headers: Headers;
  /** JSON, XML, a form or text, decoded. An uploaded file appears as its name; binary content is `undefined`. */
  readonly body: Body;
  /** The body as it arrived, if the operation takes one. */
  readonly bytes: Uint8Array | undefined;
}

/** A whole answer, as the spec or a later handler gives it. It is the receiver's own copy, to change and return. */
export interface HandlerAnswer {
  /** The HTTP status. */
  status: number;
  /** By names in lower case, without `content-type`. */
  headers: Record<string, string | string[]>;
  /** The media type of the body. */
  contentType: string | undefined;
  /** Data, the bytes of a file, or the text of a stream. */
  body: Json | Uint8Array | undefined;
}

/** What a handler says about its answer. What it leaves out comes from the spec. */
export interface HandlerReply {
  /** From 200 to 599. By default the operation's usual status. */
  readonly status?: number;
  /** Added to the declared ones. `null` removes one, and a list sends each item. */
  readonly headers?: Readonly<Record<string, string | number | readonly string[] | null | undefined>>;
  /** By default the declared type that the request accepts. */
  readonly contentType?: string;
  /** Data to be written as the media type, or bytes to be sent as they are. For a stream, a list of its items. */
  readonly body?: unknown;
}

/** A reply, a web `Response`, or nothing for the default answer. */
export type HandlerResult = HandlerReply | Response | undefined | void;

/** Which of the spec's answers is wanted, and what to change in it. */
export interface AnswerChoice {
  /** Another status than the one that the request would get. */
  readonly status?: number;
  /** An example, by its name. */
  readonly example?: string;
  /** Members to set in the body, which must be an object. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

/** What a handler or a middleware works with. */
export interface HandlerContext<Body = unknown> {
  /** The decoded request. */
  readonly request: HandlerRequest<Body>;
  /** The state of the request's namespace, which `--stateful` uses too. */
  readonly state: State;
  /** The request's `X-Steady-Namespace`, or empty. */
  readonly namespace: string;
  /** Starts empty for each request, for middleware to pass things on in. */
  readonly locals: Record<string, unknown>;
  /**
   * The answer that the request would get without handlers. Under `--stateful` that makes the write, once however often
   * this is called. With a `status` or an `example`, it is the spec's answer and the state is left alone.
   */
  readonly defaultAnswer: (choice?: AnswerChoice) => Promise<HandlerAnswer>;
}

/** Answers one operation. `Body` states what the spec lets its request's body be. */
export type Handler<Body = unknown> = {
  // A method's parameter is bivariant, which lets handlers of different bodies stand in one map.
  handle(context: HandlerContext<Body>): HandlerResult | Promise<HandlerResult>;
}["handle"];

/** Handlers by `operationId`, or by method and path as in `GET /pets/{id}`. */
export type Handlers = Readonly<Record<string, Handler>>;

/** Runs around every operation, whether or not it has a handler. `next` runs the rest once and gives its answer. */
export type Middleware = (
  context: HandlerContext,
  next: () => Promise<HandlerAnswer>,
) => HandlerResult | Promise<HandlerResult>;

/** What a scenario works with. */
export interface ScenarioContext {
  /** The state to fill. */
  readonly state: State;
  /** The namespace that it was asked for in, or empty. */
  readonly namespace: string;
  /** Where several specs are served, the prefix of the one whose state this is. Otherwise empty. */
  readonly prefix: string;
}

/** Puts the state into a known shape. */
export type Scenario = (context: ScenarioContext) => unknown;

/** Scenarios by name. */
export type Scenarios = Readonly<Record<string, Scenario>>;

/** What a module of handlers exports, by name or as its default export. */
export interface HandlerModule {
  /** For the operations that need logic. */
  readonly handlers?: Handlers;
  /** The first is the outermost. */
  readonly middleware?: Middleware | readonly Middleware[];
  /** To be run at start, or through `POST /_x-steady/scenarios/{name}`. */
  readonly scenarios?: Scenarios;
}
