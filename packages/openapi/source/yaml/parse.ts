import type { Json } from "@steadfast/json-schema";
import type { LoadLimits } from "../../options.ts";
import type { Sink } from "../sink.ts";
import { Declined } from "./cursor.ts";
import { readCommonYaml } from "./quick_reader.ts";
import { ValueBuilder } from "./value_builder.ts";

export interface ParsedYaml {
  readonly value: Json;
  readonly hasRepeatedKey: boolean;
  /** The reader that took the text, to read it again for its positions. */
  readonly replay: (text: string, sink: Sink) => void;
}

/** @throws {TextFault} */
export async function parseYaml(text: string, limits: LoadLimits): Promise<ParsedYaml> {
  try {
    return build(text, limits, readCommonYaml);
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
  }
  const { readYaml } = await import("./events.ts");
  return build(text, limits, (text, sink) => readYaml(text, sink, limits.nesting));
}

function build(text: string, limits: LoadLimits, replay: ParsedYaml["replay"]): ParsedYaml {
  const builder = new ValueBuilder(limits);
  replay(text, builder);
  return { value: builder.value, hasRepeatedKey: builder.hasRepeatedKey, replay };
}
