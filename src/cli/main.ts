import { VERSION } from "../version.ts";
import { commandNamed, unknownCommand } from "./command_table.ts";
import { EXIT } from "./exit_code.ts";
import { splitArguments } from "./flags.ts";
import { type Output, stderr, stdout, textOptionsFor } from "./output.ts";
import { Settings } from "./settings.ts";
import { UsageError } from "./usage_error.ts";

/** Runs a command line, and gives the exit code once all output has been written. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { renderDiagnostic } = await import("../diagnostics/render/text.ts");
    const { message, help, primary } = error;
    // The flags themselves may be what could not be read.
    const options = textOptionsFor(stderr, args.includes("--no-color"));
    await stderr.write(`${renderDiagnostic({ severity: "error", message, help, primary }, options)}\n`);
    return EXIT.failure;
  } finally {
    await Promise.all([stdout.write(""), stderr.write("")]);
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  const { flags, positionals } = splitArguments(args);
  const flagged = new Settings(flags);
  const [first, second] = positionals;
  if (flagged.get("version")) {
    await stdout.write(`steadfast ${VERSION}\n`);
    return EXIT.success;
  }
  if (first === "help" || flagged.get("help")) {
    if (first === "help" && second !== undefined && commandNamed(second) === undefined) throw unknownCommand(second);
    await showHelp(first === "help" ? second : first, stdout, flagged);
    return EXIT.success;
  }
  if (args.length === 0) {
    await showHelp(undefined, stderr, flagged);
    return EXIT.failure;
  }
  const { runCommand } = await import("./run_command.ts");
  return await runCommand({ flags, positionals });
}

async function showHelp(topic: string | undefined, output: Output, settings: Settings): Promise<void> {
  const { renderHelp } = await import("./help.ts");
  await output.write(renderHelp(commandNamed(topic), textOptionsFor(output, settings.get("no-color"))));
}
