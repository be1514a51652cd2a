import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { type ModelContext, schemaAt } from "./context.ts";
import { loneExample, readExamples } from "./examples.ts";
import { readCollectionFormat, readStyle } from "./style.ts";
import type { Encoding, MediaType, Parameter, ParameterLocation } from "./types.ts";

/** Reads a Parameter or Header Object. */
export function readParameter(
  context: ModelContext,
  node: JsonNode,
  name: string,
  location: ParameterLocation,
): Parameter {
  const common = {
    name,
    in: location,
    node,
    required: location === "path" || node.child("required").value === true,
    allowReserved: node.child("allowReserved").value === true,
    allowEmptyValue: node.child("allowEmptyValue").value === true,
  };
  if (context.version === "2.0") {
    const schema = node.child("type").exists ? node : schemaAt(node.child("schema")) ?? node;
    const examples = loneExample(node.child("x-example"));
    return { ...common, ...readCollectionFormat(node, location), schema, content: undefined, examples };
  }
  const [content] = readContent(context, node);
  return {
    ...common,
    ...readStyle(node, location),
    schema: content?.schema ?? schemaAt(node.child("schema")),
    content,
    examples: [...readExamples(context, node), ...content?.examples ?? []],
  };
}

/** The `headers` of a response or of a multipart part. */
export function readHeaders(context: ModelContext, holder: JsonNode): Parameter[] {
  return context.follow(holder.child("headers")).members().flatMap((header) => {
    const node = context.follow(header);
    if (!isJsonObject(node.value) || header.key.toLowerCase() === "content-type") return [];
    return [readParameter(context, node, header.key, "header")];
  });
}

/** The `content` of a request body, a response, a parameter or a header. */
export function readContent(context: ModelContext, holder: JsonNode): MediaType[] {
  return context.follow(holder.child("content")).members().map((entry) => {
    const node = context.follow(entry);
    let encoding: ReadonlyMap<string, Encoding> | undefined;
    return {
      name: entry.key,
      node,
      schema: schemaAt(node.child("schema")),
      itemSchema: schemaAt(node.child("itemSchema")),
      examples: readExamples(context, node),
      // Read on first use: a part's header may refer back to this media type.
      get encoding(): ReadonlyMap<string, Encoding> {
        return encoding ??= new Map(
          node.child("encoding").members().map((part) => [part.key, readEncoding(context, part)]),
        );
      },
    };
  });
}

function readEncoding(context: ModelContext, written: JsonNode): Encoding {
  const node = context.follow(written);
  const { style, explode } = readStyle(node, "query");
  const isStyled = ["style", "explode", "allowReserved"].some((field) => node.child(field).exists);
  return {
    node,
    contentType: node.child("contentType").string,
    style: isStyled ? style : undefined,
    explode,
    headers: readHeaders(context, node),
  };
}
