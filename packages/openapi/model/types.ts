import type { Json, JsonNode } from "@steadfast/json-schema";

/** The versions that are read into the model. */
export type SpecVersion = "2.0" | "3.0" | "3.1" | "3.2";

/** One method on one path. Its parts are read on first use, with references followed. */
export interface Operation {
  /** As it is sent: upper case, unless `additionalOperations` spells it otherwise. */
  readonly method: string;
  /** The key under `paths`, as written. */
  readonly path: string;
  /** Method and path, as in `GET /pets/{id}`. */
  readonly name: string;
  /** The Operation Object. */
  readonly node: JsonNode;
  /** The `operationId`. */
  readonly operationId: string | undefined;
  /** The names in `tags`. */
  readonly tags: readonly string[];
  /** Whether it is marked `deprecated`. */
  readonly deprecated: boolean;
  /** The path item's and its own, the operation's winning. Headers that OpenAPI ignores are left out. */
  readonly parameters: readonly Parameter[];
  /** In Swagger 2.0, made from the `body` or `formData` parameters. */
  readonly requestBody: RequestBody | undefined;
  /** Every declared response. */
  readonly responses: readonly ApiResponse[];
  /** Its own requirements or else the document's. Any one of them suffices; none means that it is open. */
  readonly security: readonly SecurityRequirement[];
  /** The URLs that the operation or its path item gives in place of the document's, expanded as those are. */
  readonly ownServers: readonly string[];
}

/** Where a parameter travels. */
export type ParameterLocation = "path" | "query" | "querystring" | "header" | "cookie";

/** OpenAPI's styles, and `tabDelimited` for Swagger 2.0's `tsv`. */
export type Style =
  | "simple"
  | "label"
  | "matrix"
  | "form"
  | "cookie"
  | "spaceDelimited"
  | "pipeDelimited"
  | "tabDelimited"
  | "deepObject";

/** A parameter, or a header of a response or of a multipart part. */
export interface Parameter {
  /** As written. */
  readonly name: string;
  /** Where it travels. */
  readonly in: ParameterLocation;
  /** The Parameter or Header Object. */
  readonly node: JsonNode;
  /** Always true in a path. */
  readonly required: boolean;
  /** As declared, or the default for its location. */
  readonly style: Style;
  /** As declared, or the default for its style. */
  readonly explode: boolean;
  /** Whether reserved characters may go unencoded. */
  readonly allowReserved: boolean;
  /** Whether a query may carry it with no value. */
  readonly allowEmptyValue: boolean;
  /** Its schema, also when that stands under `content`. In Swagger 2.0, the parameter itself. */
  readonly schema: JsonNode | undefined;
  /** Set when the value is a document of a media type, and then `style` has no say. */
  readonly content: MediaType | undefined;
  /** `example` first, then `examples`. */
  readonly examples: readonly Example[];
}

/** The body that an operation takes. */
export interface RequestBody {
  /** The Request Body Object; in Swagger 2.0, the first parameter that it is made from. */
  readonly node: JsonNode;
  /** Whether it must be sent. */
  readonly required: boolean;
  /** In declared order. */
  readonly content: readonly MediaType[];
}

/** One entry of a `content` map. */
export interface MediaType {
  /** The key as written: a media type or a range, perhaps with parameters. */
  readonly name: string;
  /** The Media Type Object; in Swagger 2.0, the response or parameter. */
  readonly node: JsonNode;
  /** The schema of the whole content. */
  readonly schema: JsonNode | undefined;
  /** The schema of each item of a stream. */
  readonly itemSchema: JsonNode | undefined;
  /** `example` first, then `examples`. */
  readonly examples: readonly Example[];
  /** By property name. */
  readonly encoding: ReadonlyMap<string, Encoding>;
}

/** How one property of a form or multipart body is written. */
export interface Encoding {
  /** The Encoding Object; in Swagger 2.0, the `formData` parameter. */
  readonly node: JsonNode;
  /** A comma-separated list of media types or ranges. */
  readonly contentType: string | undefined;
  /** Set when any of `style`, `explode` and `allowReserved` is given, and then `contentType` has no say. */
  readonly style: Style | undefined;
  /** As declared, or the default for its style. */
  readonly explode: boolean;
  /** Headers of a multipart part. */
  readonly headers: readonly Parameter[];
}

/** An example of a body or a parameter. */
export interface Example {
  /** Its key under `examples`; absent for a lone `example`. */
  readonly name: string | undefined;
  /** Where its value, or the URL of that, is written. */
  readonly node: JsonNode;
  /** The data: `example`, `value` or `dataValue`. */
  readonly value: Json | undefined;
  /** The wire form, to be sent as it is: `serializedValue`, or the bytes that `externalValue` names. */
  readonly serialized: string | Uint8Array<ArrayBuffer> | undefined;
}

/** One entry of a `responses` map. */
export interface ApiResponse {
  /** `200`, a range in upper case such as `4XX`, or `default`. */
  readonly status: string;
  /** The Response Object. */
  readonly node: JsonNode;
  /** Declared headers, less `Content-Type`, which OpenAPI ignores. */
  readonly headers: readonly Parameter[];
  /** In declared order. */
  readonly content: readonly MediaType[];
  /** The Link Objects. */
  readonly links: readonly JsonNode[];
}

/** Schemes that must all be met. An empty one is met by any request. */
export type SecurityRequirement = readonly SecurityScheme[];

/** A way to send credentials. Swagger 2.0's `basic` becomes `http`. */
export type SecurityScheme =
  & { readonly name: string; readonly node: JsonNode }
  & (
    | { readonly type: "http"; /** In lower case. */ readonly scheme: string }
    | { readonly type: "apiKey"; readonly in: "query" | "header" | "cookie"; readonly parameterName: string }
    | { readonly type: "oauth2" | "openIdConnect" | "mutualTLS" }
  );
