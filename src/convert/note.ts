import type { JsonNode } from "@steadfast/json-schema";
import type { Span } from "@steadfast/openapi";

/** Something that a conversion tells its user. */
export interface Note {
  /** A `loss` is something that the output does not say as the input did. */
  readonly kind: "fix" | "change" | "loss";
  readonly message: string;
  /** Its place in the input. */
  readonly at: JsonNode | Span | undefined;
  /** The rule that a fix comes from. */
  readonly rule?: string;
}

export type Tell = (kind: Note["kind"], at: Note["at"], message: string) => void;
