import type { SpecVersion } from "../model/types.ts";

/** The kinds of object that OpenAPI defines. `Document` is the root; `Items` is Swagger 2.0's. */
export type ObjectType =
  | "Callback"
  | "Components"
  | "Contact"
  | "Discriminator"
  | "Document"
  | "Encoding"
  | "Example"
  | "ExternalDocs"
  | "Header"
  | "Info"
  | "Items"
  | "License"
  | "Link"
  | "MediaType"
  | "OAuthFlow"
  | "OAuthFlows"
  | "Operation"
  | "Parameter"
  | "PathItem"
  | "Paths"
  | "Reference"
  | "RequestBody"
  | "Response"
  | "Responses"
  | "Schema"
  | "SecurityRequirement"
  | "SecurityScheme"
  | "Server"
  | "ServerVariable"
  | "Tag"
  | "Xml";

/** What a field holds when that is no OpenAPI object. `data` is any value at all, and is never looked into. */
export type ValueKind = "string" | "url" | "email" | "boolean" | "number" | "data";

/** One field of an object type. It holds either OpenAPI objects (`type`) or plain values (`kind`). */
export interface Field {
  /** The type of the objects that it holds. */
  readonly type?: ObjectType;
  /** The kind of the plain values that it holds. */
  readonly kind?: ValueKind;
  /** Set when it holds many: in an array, or in an object by name. */
  readonly many?: "list" | "map";
  /** Whether it must be there, whatever the other fields say. */
  readonly required?: boolean;
  /** The only strings that it may hold. */
  readonly values?: readonly string[];
  /** The first version that has it. */
  readonly since?: SpecVersion;
  /** The last version that has it. */
  readonly until?: SpecVersion;
}

/** An object type as one version defines it. */
export interface ObjectGrammar {
  /** The fixed fields. For a schema, only the keywords that hold objects. */
  readonly fields: ReadonlyMap<string, Field>;
  /** The names of the fields that must be there. */
  readonly required: readonly string[];
  /** What each other member holds, where the author names the members: paths, status codes, callback URLs. */
  readonly patterned: Field | undefined;
  /** Whether a `$ref` may stand in its place. */
  readonly referable: boolean;
}
