import { fileURLToPath } from "node:url";

const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));

/** A page from its title and its paragraphs. */
export function page(title: string, paragraphs: readonly string[]): string {
  return `${
    ["<!-- Written by scripts/docs; edit the source instead. -->", `# ${title}`, ...paragraphs].join("\n\n")
  }\n`;
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "-"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`).join("\n");
}

/** A link to a heading of the same page. */
export function linkToHeading(text: string, heading: string): string {
  return `[${text}](#${heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")})`;
}

/** A block that the formatter leaves alone, since a bad example may be bad in just what it would mend. */
export function codeBlock(text: string): string {
  return `\`\`\`text\n${text.trimEnd()}\n\`\`\``;
}

/** Markdown as `deno fmt` would leave it. */
export async function formatted(markdown: string): Promise<string> {
  const args = ["fmt", "--config", CONFIG, "--ext", "md", "-"];
  const child = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" }).spawn();
  const [{ success, stdout }] = await Promise.all([child.output(), new Blob([markdown]).stream().pipeTo(child.stdin)]);
  if (!success) throw new Error("deno fmt failed");
  return new TextDecoder().decode(stdout);
}
