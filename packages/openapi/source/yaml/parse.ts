import type { Json } from "@steadfast/json-schema";
import type { LoadOptions } from "../../options.ts";
import { PositionRecorder } from "../position_recorder.ts";
import { bothSinks, type Sink } from "../sink.ts";
import { Declined } from "./cursor.ts";
import { readCommonYaml } from "./quick_reader.ts";
import { ValueBuilder } from "./value_builder.ts";

export interface ParsedYaml {
  readonly value: Json;
  readonly hasRepeatedKey: boolean;
  /** Under `keepPositions`. */
  readonly recorded: PositionRecorder | undefined;
  /** The reader that took the text, to read it again for its positions. */
  readonly replay: (text: string, sink: Sink) => void;
}

/** @throws {TextFault} */
export async function parseYaml(text: string, options: LoadOptions): Promise<ParsedYaml> {
  try {
    return build(text, options, readCommonYaml);
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
  }
  const { readYaml } = await import("./events.ts");
  return build(text, options, (text, sink) => readYaml(text, sink, options.limits.nesting));
}

function build(text: string, { limits, keepPositions }: LoadOptions, replay: ParsedYaml["replay"]): ParsedYaml {
  const builder = new ValueBuilder(limits);
  const recorded = keepPositions ? new PositionRecorder(text) : undefined;
  replay(text, recorded === undefined ? builder : bothSinks(builder, recorded));
  return { value: builder.value, hasRepeatedKey: builder.hasRepeatedKey, recorded, replay };
}
