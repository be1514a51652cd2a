import type { SpecVersion } from "../model/types.ts";
import type { Field, ObjectType } from "./types.ts";

/** A field that changes between versions has one entry for each of its forms. */
type Fields = Readonly<Record<string, Field | readonly Field[]>>;

const STRING: Field = { kind: "string" };
const STRINGS: Field = { kind: "string", many: "list" };
const BOOLEAN: Field = { kind: "boolean" };
const NUMBER: Field = { kind: "number" };
const LINK: Field = { kind: "url" };
const DATA: Field = { kind: "data" };

const one = (type: ObjectType): Field => ({ type });
const list = (type: ObjectType): Field => ({ type, many: "list" });
const map = (type: ObjectType): Field => ({ type, many: "map" });
const choice = (...values: string[]): Field => ({ kind: "string", values });
const required = (field: Field): Field => ({ ...field, required: true });
const since = (version: SpecVersion, field: Field): Field => ({ ...field, since: version });
const until = (version: SpecVersion, field: Field): Field => ({ ...field, until: version });
const v2 = (field: Field): Field => until("2.0", field);
const v3 = (field: Field): Field => since("3.0", field);
const v31 = (field: Field): Field => since("3.1", field);
const v32 = (field: Field): Field => since("3.2", field);
const each = (names: string[], field: Field): Fields => Object.fromEntries(names.map((name) => [name, field]));

const SCHEMES = v2({ ...choice("http", "https", "ws", "wss"), many: "list" });
const SIMPLE_TYPES = ["string", "number", "integer", "boolean", "array"];
const COLLECTION_FORMATS = ["csv", "ssv", "tsv", "pipes"];

/** Swagger 2.0 writes the schema of a parameter, a header or their items into the object itself. */
const INLINE_SCHEMA: Fields = {
  type: v2(required(choice(...SIMPLE_TYPES))),
  items: v2(one("Items")),
  collectionFormat: v2(choice(...COLLECTION_FORMATS)),
  default: v2(DATA),
  enum: v2({ kind: "data", many: "list" }),
  ...each(["format", "pattern"], v2(STRING)),
  ...each(["maximum", "minimum", "maxLength", "minLength", "maxItems", "minItems", "multipleOf"], v2(NUMBER)),
  ...each(["exclusiveMaximum", "exclusiveMinimum", "uniqueItems"], v2(BOOLEAN)),
};

const HEADER: Fields = {
  ...INLINE_SCHEMA,
  description: STRING,
  ...each(["required", "deprecated", "explode", "allowReserved", "allowEmptyValue"], v3(BOOLEAN)),
  style: v3(STRING),
  schema: v3(one("Schema")),
  example: v3(DATA),
  examples: v3(map("Example")),
  content: v3(map("MediaType")),
};

const POSITIONAL_ENCODING: Fields = { prefixEncoding: v32(list("Encoding")), itemEncoding: v32(one("Encoding")) };

/** The fixed fields of each object type, in every version. */
export const FIELDS: Readonly<Record<ObjectType, Fields>> = {
  Document: {
    swagger: v2(DATA),
    openapi: v3(DATA),
    $self: v32(LINK),
    info: required(one("Info")),
    jsonSchemaDialect: v31(LINK),
    servers: v3(list("Server")),
    ...each(["host", "basePath"], v2(STRING)),
    schemes: SCHEMES,
    ...each(["consumes", "produces"], v2(STRINGS)),
    paths: [until("3.0", required(one("Paths"))), v31(one("Paths"))],
    webhooks: v31(map("PathItem")),
    components: v3(one("Components")),
    definitions: v2(map("Schema")),
    parameters: v2(map("Parameter")),
    responses: v2(map("Response")),
    securityDefinitions: v2(map("SecurityScheme")),
    security: list("SecurityRequirement"),
    tags: list("Tag"),
    externalDocs: one("ExternalDocs"),
  },
  Info: {
    title: required(STRING),
    summary: v31(STRING),
    description: STRING,
    termsOfService: [v2(STRING), v3(LINK)],
    contact: one("Contact"),
    license: one("License"),
    version: required(STRING),
  },
  Contact: { name: STRING, url: LINK, email: { kind: "email" } },
  License: { name: required(STRING), identifier: v31(STRING), url: LINK },
  Server: { url: required(STRING), description: STRING, name: v32(STRING), variables: map("ServerVariable") },
  ServerVariable: { enum: STRINGS, default: required(STRING), description: STRING },
  Components: {
    schemas: map("Schema"),
    responses: map("Response"),
    parameters: map("Parameter"),
    examples: map("Example"),
    requestBodies: map("RequestBody"),
    headers: map("Header"),
    securitySchemes: map("SecurityScheme"),
    links: map("Link"),
    callbacks: map("Callback"),
    pathItems: v31(map("PathItem")),
    mediaTypes: v32(map("MediaType")),
  },
  Paths: {},
  PathItem: {
    $ref: STRING,
    ...each(["summary", "description"], v3(STRING)),
    ...each(["get", "put", "post", "delete", "options", "head", "patch"], one("Operation")),
    trace: v3(one("Operation")),
    query: v32(one("Operation")),
    additionalOperations: v32(map("Operation")),
    servers: v3(list("Server")),
    parameters: list("Parameter"),
  },
  Operation: {
    tags: STRINGS,
    ...each(["summary", "description", "operationId"], STRING),
    externalDocs: one("ExternalDocs"),
    ...each(["consumes", "produces"], v2(STRINGS)),
    parameters: list("Parameter"),
    requestBody: v3(one("RequestBody")),
    responses: [until("3.0", required(one("Responses"))), v31(one("Responses"))],
    callbacks: v3(map("Callback")),
    schemes: SCHEMES,
    deprecated: BOOLEAN,
    security: list("SecurityRequirement"),
    servers: v3(list("Server")),
  },
  ExternalDocs: { description: STRING, url: required(LINK) },
  Parameter: {
    ...HEADER,
    name: required(STRING),
    in: [
      v2(required(choice("query", "header", "path", "formData", "body"))),
      v3(until("3.1", required(choice("query", "header", "path", "cookie")))),
      v32(required(choice("query", "querystring", "header", "path", "cookie"))),
    ],
    ...each(["required", "allowEmptyValue"], BOOLEAN),
    schema: one("Schema"),
    type: v2(choice(...SIMPLE_TYPES, "file")),
    collectionFormat: v2(choice(...COLLECTION_FORMATS, "multi")),
  },
  Items: INLINE_SCHEMA,
  Header: HEADER,
  RequestBody: { description: STRING, content: required(map("MediaType")), required: BOOLEAN },
  MediaType: {
    description: v32(STRING),
    schema: one("Schema"),
    itemSchema: v32(one("Schema")),
    example: DATA,
    examples: map("Example"),
    encoding: map("Encoding"),
    ...POSITIONAL_ENCODING,
  },
  Encoding: {
    ...each(["contentType", "style"], STRING),
    ...each(["explode", "allowReserved"], BOOLEAN),
    headers: map("Header"),
    encoding: v32(map("Encoding")),
    ...POSITIONAL_ENCODING,
  },
  Responses: {},
  Response: {
    summary: v32(STRING),
    description: [until("3.1", required(STRING)), v32(STRING)],
    headers: map("Header"),
    content: v3(map("MediaType")),
    links: v3(map("Link")),
    schema: v2(one("Schema")),
    examples: v2({ kind: "data", many: "map" }),
  },
  Callback: {},
  Example: {
    ...each(["summary", "description"], STRING),
    value: DATA,
    dataValue: v32(DATA),
    serializedValue: v32(STRING),
    externalValue: LINK,
  },
  Link: {
    ...each(["operationRef", "operationId", "description"], STRING),
    parameters: { kind: "data", many: "map" },
    requestBody: DATA,
    server: one("Server"),
  },
  Tag: {
    name: required(STRING),
    description: STRING,
    externalDocs: one("ExternalDocs"),
    ...each(["summary", "parent", "kind"], v32(STRING)),
  },
  Reference: { $ref: required(STRING), ...each(["summary", "description"], v31(STRING)) },
  // The subschema keywords of every draft, whatever the version: one that is out of place still holds a schema.
  Schema: {
    ...each(["properties", "patternProperties", "dependentSchemas", "dependencies"], map("Schema")),
    ...each(["$defs", "definitions"], map("Schema")),
    ...each(["allOf", "anyOf", "oneOf", "prefixItems"], list("Schema")),
    ...each(["items", "additionalItems", "unevaluatedItems", "contains", "contentSchema"], one("Schema")),
    ...each(["additionalProperties", "unevaluatedProperties", "propertyNames"], one("Schema")),
    ...each(["not", "if", "then", "else"], one("Schema")),
    discriminator: v3(one("Discriminator")),
    xml: one("Xml"),
    externalDocs: one("ExternalDocs"),
  },
  Discriminator: {
    propertyName: required(STRING),
    mapping: { kind: "string", many: "map" },
    defaultMapping: v32(STRING),
  },
  Xml: {
    nodeType: v32(choice("element", "attribute", "text", "cdata", "none")),
    ...each(["name", "prefix"], STRING),
    namespace: STRING,
    ...each(["attribute", "wrapped"], BOOLEAN),
  },
  SecurityScheme: {
    type: [
      v2(required(choice("basic", "apiKey", "oauth2"))),
      v3(until("3.0", required(choice("apiKey", "http", "oauth2", "openIdConnect")))),
      v31(required(choice("apiKey", "http", "mutualTLS", "oauth2", "openIdConnect"))),
    ],
    ...each(["description", "name"], STRING),
    in: [v2(choice("query", "header")), v3(choice("query", "header", "cookie"))],
    ...each(["scheme", "bearerFormat"], v3(STRING)),
    flows: v3(one("OAuthFlows")),
    openIdConnectUrl: v3(LINK),
    oauth2MetadataUrl: v32(LINK),
    deprecated: v32(BOOLEAN),
    flow: v2(choice("implicit", "password", "application", "accessCode")),
    ...each(["authorizationUrl", "tokenUrl"], v2(LINK)),
    scopes: v2({ kind: "data", many: "map" }),
  },
  OAuthFlows: {
    ...each(["implicit", "password", "clientCredentials", "authorizationCode"], one("OAuthFlow")),
    deviceAuthorization: v32(one("OAuthFlow")),
  },
  OAuthFlow: {
    ...each(["authorizationUrl", "tokenUrl", "refreshUrl"], LINK),
    deviceAuthorizationUrl: v32(LINK),
    scopes: required({ kind: "string", many: "map" }),
  },
  SecurityRequirement: {},
};

/** What the members hold, for the types whose members the author names. */
export const PATTERNED: Readonly<Partial<Record<ObjectType, Field>>> = {
  Paths: one("PathItem"),
  Responses: one("Response"),
  Callback: one("PathItem"),
  SecurityRequirement: STRINGS,
};

/** The first version in which a `$ref` may stand for each type. */
export const REFERABLE_SINCE: Readonly<Partial<Record<ObjectType, SpecVersion>>> = {
  Schema: "2.0",
  PathItem: "2.0",
  Parameter: "2.0",
  Response: "2.0",
  Callback: "3.0",
  Example: "3.0",
  Header: "3.0",
  Link: "3.0",
  RequestBody: "3.0",
  SecurityScheme: "3.0",
  MediaType: "3.2",
};
