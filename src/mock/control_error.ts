import { describeError, type Json, type JsonObject, Registry, SchemaEngine } from "@steadfast/json-schema";
import { didYouMean } from "../diagnostics/suggest.ts";

/** An override or a snapshot that cannot be used. Nothing has been changed. */
export class ControlError extends Error {
  override readonly name = "ControlError";
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}

/** Throws `ControlError` for the first way in which a value breaks a schema. `subject` says what the value is. */
export function demandShape(subject: string, schema: JsonObject, value: Json): void {
  const registry = new Registry();
  const root = registry.add({ uri: "urn:steadfast:control", value: schema });
  const [error] = new SchemaEngine({ registry, dialect: "2020-12" }).compile(root).explain(value, 1);
  if (error === undefined) return;
  const place = error.path.length === 0 ? subject : `\`${error.path.join(".")}\` of ${subject}`;
  const known = error.at.parent?.child("properties").members().map(({ key }) => key) ?? [];
  const help = error.keyword === "additionalProperties" ? didYouMean(error.property ?? "", known) : undefined;
  throw new ControlError(`${place} ${describeError(error)}`, help);
}
