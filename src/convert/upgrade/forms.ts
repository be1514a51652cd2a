import type { DeclaredParameter, RequestBody } from "@steadfast/openapi";
import { copyOfObject, DraftObject } from "../draft.ts";
import type { Upgrade } from "./context.ts";

/** The request body that `formData` parameters make, once each has its `schema` and `style`. */
export function formBody(fields: readonly DeclaredParameter[], model: RequestBody, context: Upgrade): DraftObject {
  const properties = new DraftObject();
  const encoding = new DraftObject();
  for (const { name, node } of fields) {
    const parameter = copyOfObject(context.objectAt(node));
    const style = parameter.extract((key) => key === "style" || key === "explode");
    if (style.size > 0 && node.descendant(["items", "type"]).value !== "file") encoding.set(name, style);
    if (parameter.get("allowEmptyValue") === true) {
      context.tell(
        "loss",
        node.child("allowEmptyValue"),
        "`allowEmptyValue` is left out: a form field in 3.1 has none",
      );
    }
    const schema = parameter.ensure("schema");
    if (node.child("type").value === "file") schema.set("contentMediaType", "application/octet-stream");
    for (const [key, value] of parameter) {
      if (key === "example") schema.set("examples", [value]);
      else if (!["name", "in", "required", "allowEmptyValue", "schema"].includes(key)) schema.set(key, value);
    }
    properties.set(name, schema);
  }
  const required = fields.filter(({ node }) => node.child("required").value === true).map(({ name }) => name);
  const mediaType = DraftObject.of({
    schema: DraftObject.of({ type: "object", properties, required: required.length > 0 ? required : undefined }),
    encoding: encoding.size > 0 ? encoding : undefined,
  });
  return DraftObject.of({
    required: model.required || undefined,
    content: new DraftObject(model.content.map(({ name }) => [name, copyOfObject(mediaType)])),
  });
}
