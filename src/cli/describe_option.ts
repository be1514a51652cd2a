import { type Command, SERVE } from "./command_table.ts";
import type { Option } from "./options/option.ts";

/** How a command is called, as in `steadfast validate [FLAGS] SPEC...`. */
export function usageOf(command: Command): string {
  const { name, required, many } = command.operand;
  const operands = many ? `${name}...` : name;
  const word = command === SERVE ? `[${command.name}]` : command.name;
  return `steadfast ${word} [FLAGS] ${required ? operands : `[${operands}]`}`;
}

/** How a flag is written, as in `-p, --port N`. */
export function synopsisOf(name: string, { short, type }: Option<unknown>): string {
  return `${short === undefined ? "" : `-${short}, `}--${name}${type.placeholder ? ` ${type.placeholder}` : ""}`;
}

/** All that there is to say about an option: purpose, values, default and other flags. */
export function descriptionOf(option: Option<unknown>): string {
  const { help, type, aliases = [], default: fallback } = option;
  const hasDefault = typeof fallback === "string" || typeof fallback === "number" || fallback === true;
  const sentences = [
    help,
    type.hint,
    type.combine && "Repeatable",
    hasDefault && `Default: \`${fallback}\``,
    ...aliases.map(({ flag, inverted }) => inverted ? `\`--${flag}\` is its opposite` : `Also \`--${flag}\``),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
